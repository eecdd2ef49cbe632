package org.rarefault.engine.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.Unsuitable;

/**
 * Every measure of a process, from its whole state space. The reasons of its refusals lack their subject, as in "has
 * more than 10 states".
 */
public final class ChainSolver implements Lifetime {
    /** How long to look for a trend when nothing else is affordable: some steps, and some work for small chains. */
    private static final double TRIAL_STEPS = 2000;

    private static final double TRIAL_WORK = 1e9;

    private final StateSpace space;
    private final Budget budget;
    private @Nullable LongRun longRun;
    private @Nullable Uniformisation uniformisation;

    /** @throws Unsuitable if the states exceed the budget or the memory */
    public ChainSolver(MarkovProcess process, Budget budget) {
        this.space = Exploration.of(process, budget);
        this.budget = budget;
    }

    static Unsuitable tooManySteps(StateSpace space) {
        return new Unsuitable("has " + Budget.count(space.size())
                + " states, and rates too fast to follow them all until the time asked for");
    }

    public int states() {
        return space.size();
    }

    /** For a process that stops at failure. */
    public Bounds meanTimeToFailure() {
        return longRun().meanTimeToFailure();
    }

    @Override
    public double settlingTime() {
        return longRun().settlingTime();
    }

    @Override
    public double fastestRate() {
        return space.rates().fastestExit();
    }

    @Override
    public List<Chance> at(double[] times) {
        int downs = space.down().cardinality();
        if (downs == 0 || downs == space.size()) {
            return Collections.nCopies(times.length, downs == 0 ? Chance.NEVER : Chance.ALWAYS);
        }
        // The last time goes first: it decides on the method, and the others then cost little.
        Deque<Chance> chances = new ArrayDeque<>();
        while (chances.size() < times.length) {
            int open = times.length - chances.size();
            double time = times[open - 1];
            if (time == 0 || space.rates().moves() == 0) {
                chances.push(atStart());
            } else if (time == Double.POSITIVE_INFINITY) {
                chances.push(longRun().chance());
            } else {
                List<Chance> last = atLast(times, open);
                for (int i = last.size() - 1; i >= 0; i--) {
                    chances.push(last.get(i));
                }
            }
        }
        return List.copyOf(chances);
    }

    private Chance atStart() {
        int downs = space.down().get(0, space.start().length).cardinality();
        if (downs == 0 || downs == space.start().length) {
            return downs == 0 ? Chance.NEVER : Chance.ALWAYS;
        }
        return space.chance(space.start(), space.startError());
    }

    /** The chances at one or more of the last times that are still open, by the method that takes least work. */
    private List<Chance> atLast(double[] times, int open) {
        double time = times[open - 1];
        Uniformisation steps = uniformisation();
        double stepping = steps.work(time);
        if (steps.steps(time) >= Squaring.MIN_STEPS) {
            Squaring squaring = new Squaring(space);
            double squares = squaring.work(time, open);
            double trial = Math.min(stepping, squares) <= budget.left()
                    ? Math.min(stepping, Math.min(squares, budget.left() - Math.min(stepping, squares)) / 4)
                    : Math.min(budget.left() / 2, TRIAL_WORK + TRIAL_STEPS * steps.workPerStep());
            Optional<Chance> trend = steps.extrapolate(time, trial);
            if (trend.isPresent()) {
                return List.of(trend.get());
            }
            stepping = steps.work(time);
            if (squares < stepping && squares <= budget.left()) {
                budget.spend(squares);
                double[] distant = Arrays.stream(times, 0, open)
                        .filter(each -> steps.steps(each) >= Squaring.MIN_STEPS)
                        .toArray();
                return squaring.at(distant, budget.control());
            }
        }
        if (stepping > budget.left()) {
            throw tooManySteps(space);
        }
        return List.of(steps.at(time));
    }

    private LongRun longRun() {
        LongRun known = longRun;
        if (known == null) {
            known = new LongRun(space, budget);
            longRun = known;
        }
        return known;
    }

    private Uniformisation uniformisation() {
        Uniformisation known = uniformisation;
        if (known == null) {
            known = new Uniformisation(space, budget);
            uniformisation = known;
        }
        return known;
    }
}
