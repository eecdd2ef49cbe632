package org.rarefault.engine.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rarefault.engine.graph.Components;
import org.rarefault.engine.process.Unsuitable;

/**
 * What a chain comes to in unlimited time. Its strongly connected components are solved one by one from the bottom up,
 * so an acyclic chain takes a single pass. What is certain or impossible is read off the graph.
 */
final class LongRun {
    private static final double WORK_PER_MOVE = 30;

    private final StateSpace space;
    private final Rates rates;
    private final Budget budget;
    private final Components components;
    private final int[] order;

    /** For each state, its place within its component. */
    private final int[] place;

    private final boolean mayEndDown;
    private final boolean mayEndUp;

    /** The values of all states for each kind of reward, and a relative error that holds for all of them. */
    private record Values(double[][] values, double error) {}

    LongRun(StateSpace space, Budget budget) {
        this.space = space;
        this.budget = budget;
        rates = space.rates();
        budget.spend(WORK_PER_MOVE * rates.moves());
        int[][] successors = new int[rates.size()][];
        Arrays.setAll(
                successors,
                state -> Arrays.copyOfRange(rates.target(), rates.first()[state], rates.first()[state + 1]));
        components = new Components(successors);
        order = components.order();
        place = new int[rates.size()];
        mayEndDown = space.down().stream().anyMatch(this::isFinal);
        mayEndUp = IntStream.range(0, rates.size())
                .anyMatch(state -> isFinal(state) && !space.down().get(state));
    }

    static Unsuitable outOfRange() {
        return new Unsuitable("involves times or odds beyond the range of floating-point numbers");
    }

    /** The limit of the chance of being down. */
    Chance chance() {
        if (!mayEndDown || !mayEndUp) {
            return mayEndDown ? Chance.ALWAYS : Chance.NEVER;
        }
        Values ends = solve(false);
        return Chance.around(
                space.atStart(ends.values[0]), space.atStart(ends.values[1]), ends.error + space.startError());
    }

    /** The mean time until a chain that stops at failure does so. */
    Bounds meanTimeToFailure() {
        if (mayEndUp || space.size() == 1) {
            return mayEndUp ? Bounds.INFINITE : Bounds.ZERO;
        }
        Values times = solve(true);
        return Bounds.around(space.atStart(times.values[0]), times.error + space.startError());
    }

    /** No state takes longer on average to reach a bottom component. */
    double settlingTime() {
        Values times = solve(true);
        return Arrays.stream(times.values[0]).max().orElse(0) * Math.exp(times.error);
    }

    private boolean isFinal(int state) {
        return components.isBottom(components.of(state));
    }

    /** @param timed whether to find the time until a bottom component, rather than the shares of down and up there */
    private Values solve(boolean timed) {
        double[][] values = new double[timed ? 1 : 2][rates.size()];
        double[] errors = new double[components.count()];
        int from = 0;
        for (int component = 0; component < errors.length; component++) {
            int to = from;
            while (to < order.length && components.of(order[to]) == component) {
                place[order[to]] = to - from;
                to++;
            }
            int[] members = Arrays.copyOfRange(order, from, to);
            if (!components.isBottom(component)) {
                errors[component] = inherited(members, errors) + solveOpen(members, timed ? 1 : 0, values);
            } else if (!timed) {
                errors[component] = solveClosed(members, values);
            }
            from = to;
        }
        if (!Arrays.stream(values).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw outOfRange();
        }
        return new Values(values, Arrays.stream(errors).max().orElse(0));
    }

    private double inherited(int[] members, double[] errors) {
        double error = 0;
        int most = 0;
        for (int state : members) {
            most = Math.max(most, rates.moves(state));
            for (int move = rates.first()[state]; move < rates.first()[state + 1]; move++) {
                error = Math.max(error, errors[components.of(rates.target()[move])]);
            }
        }
        // Summing up what leaves a state rounds its reward and its leak.
        return error + members.length * (4.0 * most + 8) * Bounds.ROUNDING;
    }

    /** The members still have the value 0, so only the moves that leave them add to their rewards. */
    private double solveOpen(int[] members, double ownReward, double[][] values) {
        if (members.length == 1) {
            for (double[] kind : values) {
                kind[members[0]] = (ownReward + rates.flow(members[0], kind)) / rates.exit(members[0]);
            }
            return 0;
        }
        double[][] rewards = new double[values.length][members.length];
        for (int kind = 0; kind < values.length; kind++) {
            for (int i = 0; i < members.length; i++) {
                rewards[kind][i] = ownReward + rates.flow(members[i], values[kind]);
            }
        }
        Block.Totals totals = block(members, rewards).solve();
        for (int kind = 0; kind < values.length; kind++) {
            for (int i = 0; i < members.length; i++) {
                values[kind][members[i]] = totals.values()[kind][i];
            }
        }
        return totals.error();
    }

    private double solveClosed(int[] members, double[][] values) {
        double[][] rewards = new double[2][members.length];
        double down = 0;
        for (int i = 0; i < members.length; i++) {
            rewards[space.down().get(members[i]) ? 0 : 1][i] = 1;
            down += rewards[0][i];
        }
        double up = members.length - down;
        double error = 0;
        if (down > 0 && up > 0) {
            Block.Totals totals = block(members, rewards).solve();
            down = totals.values()[0][0];
            up = totals.values()[1][0];
            error = 2 * totals.error();
        }
        for (int state : members) {
            values[0][state] = down / (down + up);
            values[1][state] = up / (down + up);
        }
        return error;
    }

    private Block block(int[] members, double[][] rewards) {
        int component = components.of(members[0]);
        int[] first = new int[members.length + 1];
        int[] target = new int[Arrays.stream(members).map(rates::moves).sum()];
        double[] rate = new double[target.length];
        double[] leak = new double[members.length];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            for (int move = rates.first()[members[i]]; move < rates.first()[members[i] + 1]; move++) {
                if (components.of(rates.target()[move]) == component) {
                    target[count] = place[rates.target()[move]];
                    rate[count++] = rates.rate()[move];
                } else {
                    leak[i] += rates.rate()[move];
                }
            }
            first[i + 1] = count;
        }
        return new Block(new Rates(members.length, first, target, rate), leak, rewards, budget);
    }
}
