package org.rarefault.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The chance of being down at a time, as a Poisson mixture over the steps of a discrete chain (Jensen, "Markoff chains
 * as an aid in the study of Markoff processes", 1953). The steps are remembered, so further times cost little. The sum
 * ends when the weight that is left is small beside the result, not beside 1.
 */
final class Uniformisation {
    /** Keeps the chance of staying in a state away from 0, where it would lose its digits. */
    private static final double MARGIN = 1.125;

    private static final double TRUNCATION = 1e-13;
    private static final int MAX_STEPS = 1 << 23;
    private static final double WORK_PER_STEP = 40;
    private static final double WORK_PER_TERM = 8;

    private final StateSpace space;
    private final Rates rates;
    private final Budget budget;
    private final double pace;
    private final double[] stay;
    private final double errorPerStep;

    /**
     * For each state that has moves, the chances that the steps so far lead from it to each of {@link Trend}'s four
     * fates. A vector that is 0 throughout is empty.
     */
    private final double[][] fates = new double[Trend.FATES][];

    private final List<Trend> trends = new ArrayList<>();
    private double[] spare;
    private double endedDown;
    private double endedUp;
    private double[] downs = new double[16];
    private double[] ups = new double[16];
    private int steps;

    Uniformisation(StateSpace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        rates = space.rates();
        pace = MARGIN * rates.fastestExit();
        errorPerStep = (10.0 * rates.mostMoves() + 16) * Bounds.ROUNDING;
        int size = rates.size();
        stay = new double[size];
        spare = new double[size];
        double[] lastDown = new double[size];
        double[] lastUp = new double[size];
        Arrays.setAll(fates, fate -> new double[size]);
        for (int state = 0; state < size; state++) {
            boolean down = space.down().get(state);
            if (rates.moves(state) == 0) {
                (down ? lastDown : lastUp)[state] = 1;
            } else {
                fates[down ? Trend.DOWN : Trend.UP][state] = 1;
                stay[state] = 1 - rates.exit(state) / pace;
            }
        }
        Arrays.setAll(fates[Trend.ENDS_DOWN], state -> rates.flow(state, lastDown) / pace);
        Arrays.setAll(fates[Trend.ENDS_UP], state -> rates.flow(state, lastUp) / pace);
        Arrays.setAll(fates, fate -> Arrays.stream(fates[fate]).anyMatch(p -> p > 0) ? fates[fate] : new double[0]);
        endedDown = space.atStart(lastDown);
        endedUp = space.atStart(lastUp);
        record();
    }

    /** The mean number of steps until a time. */
    double steps(double time) {
        return pace * time;
    }

    double workPerStep() {
        return WORK_PER_STEP
                + Arrays.stream(fates).filter(fate -> fate.length > 0).count() * rates.sweepWork();
    }

    /** About the work that {@link #at} has still to do. */
    double work(double time) {
        double needed = steps(time) + 8 * Math.sqrt(steps(time)) + 10;
        return needed > MAX_STEPS ? Double.POSITIVE_INFINITY : Math.max(0, needed - steps) * workPerStep();
    }

    /** @throws Unsuitable if the budget ends */
    Chance at(double time) {
        double mean = steps(time);
        int mode = (int) mean;
        advanceTo(mode);
        double total = 0;
        double down = 0;
        double up = 0;
        int terms = 0;
        double weight = 1;
        for (int step = mode; step >= 0 && weight > Bounds.TINY; step--) {
            total += weight;
            down += weight * downs[step];
            up += weight * ups[step];
            weight *= step / Math.max(mean, 1);
            terms++;
        }
        int step = mode;
        weight = 1;
        double rest;
        do {
            advanceTo(++step);
            weight *= mean / step;
            total += weight;
            down += weight * downs[step];
            up += weight * ups[step];
            rest = weight * mean / (step + 1 - mean);
            terms++;
        } while (rest > Bounds.TINY && rest > TRUNCATION * Math.min(down, Math.max(up, Trend.NEGLIGIBLE)));
        budget.spend(WORK_PER_TERM * terms);
        double error = error(step) + 8.0 * terms * Bounds.ROUNDING;
        return Chance.of(
                Bounds.between(down / (total + rest), down / total, (down + rest) / total, error),
                Bounds.between(up / (total + rest), up / total, (up + rest) / total, error));
    }

    /** The chance at a distant time, if the chain settles into a trend long before it and within the given work. */
    Optional<Chance> extrapolate(double time, double work) {
        double affordable = Math.min(MAX_STEPS, steps + work / workPerStep());
        for (int i = 0; ; i++) {
            if (i == trends.size()) {
                int next = steps + steps / 4 + 16;
                if (next > affordable || !Trend.isFar(steps(time), next)) {
                    return Optional.empty();
                }
                advanceTo(next);
                trends.add(trend());
            }
            Optional<Chance> chance = trends.get(i).at(steps(time));
            if (chance.isPresent()) {
                return chance;
            }
        }
    }

    private Trend trend() {
        double[] moving = new double[rates.size()];
        for (double[] fate : List.of(fates[Trend.DOWN], fates[Trend.UP])) {
            for (int state = 0; state < fate.length; state++) {
                moving[state] += fate[state];
            }
        }
        List<Ratio> ratios = Arrays.stream(fates)
                .map(fate -> Ratio.of(fate, moving).widened(2 * error(steps)))
                .toList();
        return new Trend(steps, endedDown, endedUp, space.atStart(moving), ratios, error(steps));
    }

    private double error(int step) {
        return (step + 2) * errorPerStep + space.startError();
    }

    private void advanceTo(int step) {
        if (step <= steps) {
            return;
        }
        double work = workPerStep();
        while (steps < step) {
            if (!budget.spend(work)) {
                throw ChainSolver.tooManySteps(space);
            }
            endedDown += fromStart(Trend.ENDS_DOWN);
            endedUp += fromStart(Trend.ENDS_UP);
            for (int fate = 0; fate < fates.length; fate++) {
                if (fates[fate].length > 0) {
                    fates[fate] = step(fates[fate]);
                }
            }
            steps++;
            record();
        }
    }

    private double[] step(double[] values) {
        double[] next = spare;
        double interval = 1 / pace;
        for (int state = 0; state < next.length; state++) {
            double value = stay[state] * values[state] + interval * rates.flow(state, values);
            next[state] = value < Bounds.TINY ? 0 : value;
        }
        spare = values;
        return next;
    }

    private void record() {
        if (steps == downs.length) {
            downs = Arrays.copyOf(downs, 2 * steps);
            ups = Arrays.copyOf(ups, 2 * steps);
        }
        downs[steps] = endedDown + fromStart(Trend.DOWN);
        ups[steps] = endedUp + fromStart(Trend.UP);
    }

    private double fromStart(int fate) {
        return fates[fate].length == 0 ? 0 : space.atStart(fates[fate]);
    }
}
