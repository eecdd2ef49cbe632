package org.rarefault.ui.results.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.rarefault.analysis.Progress;
import org.rarefault.analysis.Result;

/** Turns the progress of an analysis into a few outcomes a second, without missing a step of its convergence. */
public final class Tracker {
    private static final long PAUSE_NANOS = 200_000_000;
    private static final int MOST_SAMPLES = 200;

    private final LongSupplier nanoClock;
    private final List<Sample> samples = new ArrayList<>();
    private String activity = "";
    private long shownAt;

    public Tracker(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
    }

    /** The outcome to show now, or none if the last one is too fresh. */
    public synchronized Optional<Outcome> accept(Progress progress) {
        boolean turned = !progress.activity().equals(activity);
        if (turned) {
            activity = progress.activity();
            samples.clear();
        }
        List<Sample> soFar = samplesEndingIn(progress.soFar());
        long now = nanoClock.getAsLong();
        if (!turned && now - shownAt < PAUSE_NANOS) {
            return Optional.empty();
        }
        shownAt = now;
        String stage = Double.isNaN(progress.fraction()) ? activity : (int) (100 * progress.fraction()) + "%";
        return Optional.of(
                new Outcome(RunStatus.RUNNING, stage, List.of(), progress.soFar(), List.of(), List.of(), soFar));
    }

    /** The steps so far, and then these results. */
    public synchronized List<Sample> samplesEndingIn(List<Result> results) {
        Outcome.headline(results).ifPresent(this::add);
        return List.copyOf(samples);
    }

    private void add(Result result) {
        int last = samples.size() - 1;
        if (last >= 0 && samples.get(last).runs() == result.runs()) {
            samples.remove(last);
        } else if (last >= 0 && samples.get(last).runs() > result.runs()) {
            // What came before was a pilot, and is no part of this estimate.
            samples.clear();
        }
        if (samples.size() == MOST_SAMPLES) {
            for (int i = MOST_SAMPLES - 1; i > 0; i -= 2) {
                samples.remove(i);
            }
        }
        if (result.runs() > 0) {
            samples.add(new Sample(result.runs(), result.estimate(), result.lower(), result.upper()));
        }
    }
}
