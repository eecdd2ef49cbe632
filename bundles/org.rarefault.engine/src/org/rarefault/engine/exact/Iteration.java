package org.rarefault.engine.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Gauss-Seidel iteration with bounds from both sides, after Quatmann and Katoen, "Sound value iteration" (2018).
 *
 * <p>It iterates on what each sweep adds, so it never subtracts. Sweeps are linear and monotone: if in every state a
 * sweep adds between a and b times as much reward as chance of leaving, so do all later sweeps. The reward still to
 * come is then between a and b times the chance of not having left. These bounds meet as fast as the chain mixes,
 * however rarely it leaves.
 */
final class Iteration {
    private static final double TOLERANCE = 1e-10;

    /** The share of its old value that a state keeps, so that no cycle makes the sweeps oscillate. */
    private static final double DAMPING = 0.0625;

    private static final int SWEEPS_BETWEEN_CHECKS = 4;

    private final Rates rates;
    private final boolean closed;
    private final double[] scale;
    private final double[][] added;
    private final double[][] totals;

    /** What the rewards are compared with: the chance of leaving or, in a closed block, the second reward. */
    private final double[] gauge;

    private final BitSet rewarded = new BitSet();
    private final double[] staying;
    private final double errorPerSweep;
    private long sweeps = 1;

    Iteration(Rates rates, double[] leak, double[][] rewards, boolean closed) {
        this.rates = rates;
        this.closed = closed;
        scale = new double[rates.size()];
        Arrays.setAll(scale, state -> (1 - DAMPING) / (leak[state] + rates.exit(state)));
        added = Arrays.stream(rewards).map(this::firstSweep).toArray(double[][]::new);
        totals = Arrays.stream(added).map(double[]::clone).toArray(double[][]::new);
        for (int kind = 0; kind < rewards.length; kind++) {
            rewarded.set(kind, Arrays.stream(rewards[kind]).anyMatch(reward -> reward > 0));
        }
        gauge = closed ? added[1] : firstSweep(leak);
        staying = new double[rates.size()];
        Arrays.fill(staying, 1);
        sweep(staying);
        errorPerSweep = depth() * (2.0 * rates.mostMoves() + 8) * Bounds.ROUNDING;
    }

    /** Goes on until the bounds meet or the budget ends. */
    Optional<Block.Totals> run(Budget budget) {
        double work = (closed ? added.length : added.length + 2) * rates.sweepWork();
        while (budget.spend(work)) {
            for (int kind = 0; kind < added.length; kind++) {
                sweep(added[kind]);
            }
            if (!closed) {
                sweep(gauge);
            }
            if (sweeps++ % SWEEPS_BETWEEN_CHECKS == 0) {
                Optional<Block.Totals> result = closed ? proportion() : completed();
                if (result.isPresent()) {
                    return result;
                }
            }
            if (!closed) {
                accumulate();
            }
        }
        return Optional.empty();
    }

    private void accumulate() {
        sweep(staying);
        for (int kind = 0; kind < added.length; kind++) {
            for (int state = 0; state < rates.size(); state++) {
                totals[kind][state] += added[kind][state];
            }
        }
    }

    private Optional<Block.Totals> proportion() {
        Ratio ratio = Ratio.of(added[0], gauge);
        if (ratio.most() > ratio.least() * (1 + TOLERANCE)) {
            return Optional.empty();
        }
        double spread = ratio.most() == 0 ? 0 : ratio.most() / ratio.least() - 1;
        return Optional.of(new Block.Totals(new double[][] {{ratio.middle()}, {1}}, spread + rounding()));
    }

    private Optional<Block.Totals> completed() {
        double[][] values = new double[added.length][];
        double spread = 0;
        for (int kind = 0; kind < added.length; kind++) {
            Ratio ratio = Ratio.of(added[kind], gauge);
            if (ratio.most() == 0 && rewarded.get(kind) && staying[0] > Bounds.HARMLESS_DIVISOR) {
                // The reward has underflowed, and the chain may stay long enough for that to matter.
                return Optional.empty();
            }
            values[kind] = totals[kind].clone();
            for (int state = 0; state < rates.size(); state++) {
                if (staying[state] > 0) {
                    double least = values[kind][state] + staying[state] * ratio.least();
                    spread = Math.max(spread, staying[state] * (ratio.most() - ratio.least()) / (least + Bounds.TINY));
                    values[kind][state] += staying[state] * ratio.middle();
                }
            }
            if (!(spread <= TOLERANCE)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Block.Totals(values, spread + rounding()));
    }

    /** Three iterated vectors enter a bound. */
    private double rounding() {
        return 3 * sweeps * errorPerSweep;
    }

    private double[] firstSweep(double[] reward) {
        double[] values = new double[rates.size()];
        for (int state = 0; state < values.length; state++) {
            values[state] = scale[state] * (reward[state] + rates.flow(state, values));
        }
        return values;
    }

    private void sweep(double[] values) {
        for (int state = 0; state < values.length; state++) {
            double value = DAMPING * values[state] + scale[state] * rates.flow(state, values);
            values[state] = value < Bounds.TINY ? 0 : value;
        }
    }

    /** The longest chain of states through which one sweep can pass a rounding error on. */
    private int depth() {
        int[] depths = new int[rates.size()];
        for (int state = 0; state < depths.length; state++) {
            int below = 0;
            for (int move = rates.first()[state]; move < rates.first()[state + 1]; move++) {
                below = Math.max(below, depths[rates.target()[move]]);
            }
            depths[state] = below + 1;
        }
        return Arrays.stream(depths).max().orElse(0);
    }
}
