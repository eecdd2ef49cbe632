package org.rarefault.engine.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Experiment;
import org.rarefault.engine.run.Plan;
import org.rarefault.engine.run.RunLoop;
import org.rarefault.engine.run.Stopped;

/**
 * Simulation under the changes of measure of a {@link Scheme}. For a ratio, the numerator and the denominator come
 * from separate cycles, each with its own bias (Goyal et al., "A unified framework for simulating Markovian models of
 * highly dependable systems", 1992).
 */
public final class ImportanceSampler implements Sampler {
    private static final int PILOT_RUNS = 4096;

    /** An earlier time shares the runs of a later one if that takes at most this many times as many. */
    private static final double SHARING_COST = 2;

    private final MarkovProcess process;
    private final Scheme scheme;
    private final Control control;
    private @Nullable StateStore latest;
    private long states;

    public ImportanceSampler(MarkovProcess process, Scheme scheme, Control control) {
        this.process = process;
        this.scheme = scheme;
        this.control = control;
    }

    /** A rough mean length of a cycle, from a few runs with a fixed seed, for tuning a bias. */
    public static double meanCycle(MarkovProcess process, Bias bias, int runs, Control control) {
        Cycles cycles = new Cycles(new Walker(new StateStore(process, bias), control));
        SplittableRandom random = new SplittableRandom(0);
        double total = 0;
        for (int run = 0; run < runs; run++) {
            total += cycles.time(false, random);
        }
        return total / runs;
    }

    @Override
    public Estimate unavailability(Plan plan) {
        return ratio(Goal.DOWNTIME, plan);
    }

    @Override
    public Estimate meanTimeToFailure(Plan plan) {
        return ratio(Goal.FAILURE, plan);
    }

    /** A scheme may give the same bias again, as for the times of a curve, and its states are then still good. */
    private StateStore storeOf(Bias bias) {
        StateStore store = latest;
        if (store == null || store.bias != bias) {
            store = new StateStore(process, bias);
            latest = store;
        }
        return store;
    }

    private Estimate ratio(Goal goal, Plan plan) {
        StateStore lengths = new StateStore(process, scheme.inCycle(Goal.TIME));
        StateStore failures = storeOf(scheme.inCycle(goal));
        boolean downtime = goal == Goal.DOWNTIME;
        Supplier<Experiment.Trial> trials = () -> {
            Cycles numerator = new Cycles(new Walker(failures, control));
            Cycles denominator = new Cycles(new Walker(lengths, control));
            return (random, scores) -> {
                scores[0] = downtime ? numerator.time(true, random) : numerator.failure(true, random);
                scores[1] = denominator.time(false, random);
            };
        };
        Experiment.Form form = downtime ? Experiment.Form.FRACTION : Experiment.Form.TIME_PER_FAILURE;
        return run(new Experiment(form, 2, trials), failures, plan, control).get(0);
    }

    @Override
    public Estimate unreliability(Plan plan) {
        StateStore store = storeOf(scheme.ever());
        Supplier<Experiment.Trial> trials = () -> {
            Cycles runs = new Cycles(new Walker(store, control));
            return (random, scores) -> scores[0] = runs.failure(false, random);
        };
        return run(new Experiment(Experiment.Form.MEANS, 1, trials), store, plan, control)
                .get(0);
    }

    @Override
    public List<Estimate> unavailability(double[] times, Plan plan) {
        return curve(Goal.DOWNTIME, times, plan);
    }

    @Override
    public List<Estimate> unreliability(double[] times, Plan plan) {
        return curve(Goal.FAILURE, times, plan);
    }

    /** Runs aimed at the last time serve all earlier ones that they reach often enough; the rest get their own. */
    private List<Estimate> curve(Goal goal, double[] times, Plan plan) {
        List<Estimate> estimates = new ArrayList<>();
        int end = times.length;
        try {
            while (end > 0) {
                Steering steering = scheme.before(goal, Arrays.copyOf(times, end));
                StateStore store = storeOf(steering.bias());
                Plan own = plan.stream(times.length - end);
                int begin = firstServed(experiment(goal, steering, store, Arrays.copyOf(times, end)), own);
                Experiment band = experiment(goal, steering, store, Arrays.copyOfRange(times, begin, end));
                estimates.addAll(0, run(band, store, own, amid(begin, estimates)));
                end = begin;
            }
        } catch (Stopped stopped) {
            estimates.addAll(0, Collections.nCopies(end, Estimate.NOT_REACHED));
        }
        return estimates;
    }

    /** A control that reports some times of a curve together with the earlier and later ones. */
    private Control amid(int earlier, List<Estimate> later) {
        return new Control() {
            @Override
            public boolean isStopped() {
                return control.isStopped();
            }

            @Override
            public void progress(double fraction, List<Estimate> soFar) {
                List<Estimate> all = new ArrayList<>(Collections.nCopies(earlier, Estimate.NOT_REACHED));
                all.addAll(soFar);
                all.addAll(later);
                control.progress(fraction, soFar.isEmpty() ? soFar : all);
            }
        };
    }

    private int firstServed(Experiment experiment, Plan plan) {
        int first = experiment.outputs() - 1;
        if (first > 0) {
            List<Estimate> pilot = RunLoop.run(experiment, plan.stream(-1).withRuns(PILOT_RUNS), control::isStopped);
            // The error of a relative variance of 1, below which runs are cheap whatever the ratio.
            double cheap = 2 / Math.sqrt(PILOT_RUNS);
            double tolerated =
                    Math.sqrt(SHARING_COST) * Math.max(cheap, pilot.get(first).relativeError());
            while (first > 0
                    && pilot.get(first - 1).value() > 0
                    && pilot.get(first - 1).relativeError() <= tolerated) {
                first--;
            }
        }
        return first;
    }

    private Experiment experiment(Goal goal, Steering steering, StateStore store, double[] times) {
        return new Experiment(Experiment.Form.MEANS, times.length, () -> {
            Horizon runs = new Horizon(new Walker(store, control), times);
            if (steering instanceof Steering.Tilt tilt) {
                return goal == Goal.FAILURE
                        ? (random, scores) -> runs.tiltedFailure(tilt.rate(), random, scores)
                        : (random, scores) -> runs.tiltedDown(tilt.rate(), random, scores);
            } else if (steering instanceof Steering.Forcing forcing && goal == Goal.FAILURE) {
                return (random, scores) -> runs.forcedFailure(forcing.naturalShare(), random, scores);
            }
            throw new Unsuitable("forcing cannot estimate the unavailability at an instant");
        });
    }

    private List<Estimate> run(Experiment experiment, StateStore store, Plan plan, Control listener) {
        if (store.start.isDeadEnd() && store.start.kind != StateKind.DOWN) {
            // The bias has proved that no path leads to failure.
            double never = experiment.form() == Experiment.Form.TIME_PER_FAILURE ? Double.POSITIVE_INFINITY : 0;
            return Collections.nCopies(experiment.outputs(), Estimate.certain(never));
        }
        List<Estimate> estimates = RunLoop.run(experiment, plan, listener);
        states = Math.max(states, Math.max(store.size(), store.bias.states()));
        return estimates;
    }

    @Override
    public long states() {
        return states;
    }
}
