package org.rarefault.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Repeats an experiment until its intervals are narrow enough.
 *
 * <p>The intervals are looked at only after stages whose sizes are fixed in advance. Each stage is cut into batches
 * that have their own seeds and are summed in order, so the result does not depend on the number of threads.
 */
public final class RunLoop {
    private static final long FIRST_STAGE = 2048;
    private static final int GROWTH_DIVISOR = 4;
    private static final int MAX_BATCHES = 128;
    private static final int MIN_BATCH = 32;
    private static final int RUNS_BETWEEN_CHECKS = 256;

    private final Experiment experiment;
    private final Plan plan;
    private final Control control;
    private final Tally total;
    private final List<Experiment.Trial> trials = new ArrayList<>();
    private List<Estimate> estimates = List.of();
    private long batchesDone;

    private RunLoop(Experiment experiment, Plan plan, Control control) {
        this.experiment = experiment;
        this.plan = plan;
        this.control = control;
        this.total = new Tally(experiment);
    }

    /** One estimate for each score, or one for a ratio. A stopped loop gives what it has. */
    public static List<Estimate> run(Experiment experiment, Plan plan, Control control) {
        return new RunLoop(experiment, plan, control).run();
    }

    private List<Estimate> run() {
        int threads = Math.min(plan.threads(), MAX_BATCHES);
        for (int i = 0; i < threads; i++) {
            trials.add(experiment.trials().get());
        }
        long limit = plan.runs().orElse(Long.MAX_VALUE);
        do {
            long size = total.runs() == 0 ? FIRST_STAGE : total.runs() / GROWTH_DIVISOR;
            new Stage(Math.min(size, limit - total.runs())).perform();
            estimates = Intervals.of(experiment, total, plan);
            report(0);
        } while (total.runs() < limit
                && !control.isStopped()
                && (plan.runs().isPresent() || !estimates.stream().allMatch(Estimate::converged)));
        return estimates;
    }

    private void report(long runsInStage) {
        double needed = plan.runs().orElse(0);
        if (plan.runs().isEmpty()) {
            for (Estimate estimate : estimates) {
                double excess = estimate.relativeError() / plan.relativeError();
                needed = Math.max(needed, total.runs() * excess * excess);
            }
        }
        boolean known = needed > 0 && Double.isFinite(needed);
        control.progress(known ? Math.min(1, (total.runs() + runsInStage) / needed) : Double.NaN, estimates);
    }

    /** Waits without allocating, so that a full heap cannot make it hang. */
    private static void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new Stopped();
        }
    }

    /** The batches between two looks at the intervals. */
    private final class Stage {
        private final long runs;
        private final @Nullable Tally[] tallies;
        private final @Nullable Throwable[] failures;
        private final AtomicInteger nextBatch = new AtomicInteger();
        private volatile boolean failed;

        Stage(long runs) {
            this.runs = runs;
            int batches = (int) Math.max(1, Math.min(MAX_BATCHES, runs / MIN_BATCH));
            tallies = new @Nullable Tally[batches];
            failures = new @Nullable Throwable[batches];
        }

        void perform() {
            List<Thread> helpers = new ArrayList<>();
            try {
                for (Experiment.Trial trial : trials.subList(1, Math.min(trials.size(), tallies.length))) {
                    Thread helper = new Thread(() -> work(trial, false), "rarefault-sampler");
                    helper.setDaemon(true);
                    helpers.add(helper);
                    helper.start();
                }
                work(trials.get(0), true);
            } finally {
                nextBatch.set(tallies.length);
                for (int i = 0; i < helpers.size(); i++) {
                    await(helpers.get(i));
                }
            }
            // A lack of memory in one thread can break a class that another then fails on.
            for (Throwable failure : failures) {
                if (failure instanceof OutOfMemoryError exhausted) {
                    throw exhausted;
                }
            }
            // Batches are handed out in order, so the first failure is the same on any number of threads.
            for (Throwable failure : failures) {
                if (failure instanceof RuntimeException exception) {
                    throw exception;
                } else if (failure instanceof Error error) {
                    throw error;
                }
            }
            for (Tally tally : tallies) {
                if (tally != null) {
                    total.merge(tally);
                }
            }
            batchesDone += tallies.length;
        }

        private void work(Experiment.Trial trial, boolean reports) {
            while (!failed && !control.isStopped()) {
                int batch = nextBatch.getAndIncrement();
                if (batch >= tallies.length) {
                    return;
                }
                try {
                    perform(batch, trial);
                    if (reports) {
                        report(runs / tallies.length * batch);
                    }
                } catch (Stopped stopped) {
                    return;
                } catch (RuntimeException | Error failure) {
                    failures[batch] = failure;
                    failed = true;
                }
            }
        }

        private void perform(int batch, Experiment.Trial trial) {
            Tally tally = new Tally(experiment);
            tallies[batch] = tally;
            SplittableRandom random = new SplittableRandom(plan.seedOf(batchesDone + batch));
            double[] scores = new double[experiment.outputs()];
            long size = runs / tallies.length + (batch < runs % tallies.length ? 1 : 0);
            for (long run = 1; run <= size; run++) {
                Arrays.fill(scores, 0);
                trial.run(random, scores);
                tally.add(scores);
                if (run % RUNS_BETWEEN_CHECKS == 0) {
                    control.check();
                }
            }
        }
    }
}
