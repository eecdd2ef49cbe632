package org.rarefault.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Estimates the mean of a stationary series of scores that depend on one another. Each batch is a history of its own,
 * so the batch means are independent however slowly a history forgets (the replication method in Law and Kelton,
 * "Simulation modeling and analysis", chapter 9). The histories are extended stage by stage, each with its own seed.
 */
public final class BatchMeans {
    private static final int HISTORIES = 32;

    /** Continues any history, on one thread. */
    public interface Observer {
        /** Runs from the start until that is forgotten. */
        void settle(SplittableRandom random);

        /** Moves on, and returns the next score. */
        double observe(SplittableRandom random);

        long[] suspend();

        void resume(long[] state);
    }

    /** What one history has scored, and where it stands. */
    private static final class History {
        final Moments scores = new Moments();
        long runs;
        long @Nullable [] state;
    }

    private final Supplier<Observer> factory;
    private final Plan plan;
    private final Control control;
    private final History[] histories = new History[HISTORIES];
    private final @Nullable Observer[] observers;
    private List<Estimate> estimates = List.of();
    private long runs;

    private BatchMeans(Supplier<Observer> factory, Plan plan, Control control) {
        this.factory = factory;
        this.plan = plan;
        this.control = control;
        observers = new @Nullable Observer[Math.min(plan.threads(), HISTORIES)];
        Arrays.setAll(histories, index -> new History());
    }

    /** The mean, which is a probability. A stopped loop gives what it has. */
    public static Estimate run(Supplier<Observer> observers, Plan plan, Control control) {
        return new BatchMeans(observers, plan, control).run();
    }

    private Estimate run() {
        long size = Stages.next(0, estimates, plan, control);
        for (int stage = 0; stage == 0 || size > 0; stage++) {
            long added = size;
            Plan seeds = plan.stream(stage);
            Workers.Task task = (worker, index) -> {
                extend(histories[index], observer(worker), Stages.share(added, HISTORIES, index), seeds.seedOf(index));
                if (worker == 0) {
                    Stages.report(runs, added / HISTORIES * index, estimates, plan, control);
                }
            };
            Workers.run(observers.length, HISTORIES, task, control);
            estimates = List.of(estimate());
            Stages.report(runs, 0, estimates, plan, control);
            size = Stages.next(runs, estimates, plan, control);
        }
        return estimates.get(0);
    }

    private Observer observer(int worker) {
        Observer observer = observers[worker];
        if (observer == null) {
            observer = factory.get();
            observers[worker] = observer;
        }
        return observer;
    }

    private void extend(History history, Observer observer, long count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] state = history.state;
        if (state == null) {
            observer.settle(random);
        } else {
            observer.resume(state);
        }
        for (long run = 0; run < count; run++) {
            history.scores.add(observer.observe(random));
            history.runs++;
        }
        history.state = observer.suspend();
    }

    private Estimate estimate() {
        Moments all = new Moments();
        List<History> begun =
                Arrays.stream(histories).filter(history -> history.runs > 0).toList();
        begun.forEach(history -> all.merge(history.scores));
        runs = begun.stream().mapToLong(history -> history.runs).sum();
        if (all.hits() < 2 || begun.size() < 2) {
            return Intervals.tooFew(1, all.hits(), runs);
        }
        double mean = all.mean(runs);
        double between = 0;
        for (History history : begun) {
            double deviation = (history.scores.mean(history.runs) / mean - 1) * history.runs / runs;
            between += deviation * deviation * begun.size() / (begun.size() - 1);
        }
        // So few batches can agree by luck. Their variance cannot really be below that of independent scores.
        double variance = Math.max(between, 1 / all.effectiveSize() - 1.0 / runs);
        double error = Intervals.quantile(begun.size(), plan) * Math.sqrt(variance);
        return Intervals.checked(mean, error, 1, all.effectiveSize(), all.largestShare(), runs, plan);
    }
}
