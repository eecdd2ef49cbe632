package org.rarefault.engine.guided;

import java.util.SplittableRandom;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.run.Control;

/**
 * Measures how much long-run risk a guide misses. Along a natural run, exact values would satisfy their equations; the
 * mean amount by which the guesses fall short, over the discount, is missing from all of them.
 */
final class HiddenRisk {
    private static final int STEPS = 4000;

    /** The run shapes the bias only, so it need not follow the user's seed. */
    private static final long SEED = 1;

    private HiddenRisk() {}

    /** What to add to every guess of an objective that has a positive discount and no cycles. */
    static double of(Objective objective, Control control) {
        SplittableRandom random = new SplittableRandom(SEED);
        long[] start = objective.process().start();
        Cursor cursor = objective.process().cursor();
        Lookahead lookahead = new Lookahead(objective, cursor);
        long[] state = start.clone();
        double shortfall = 0;
        double time = 0;
        for (int step = 0; step < STEPS; step++) {
            control.check();
            cursor.load(state);
            StateKind kind = cursor.kind();
            double[] values = new double[cursor.moves()];
            double own = lookahead.values(values);
            double exit = objective.discountIn(kind);
            double gain = objective.reward(kind);
            for (int move = 0; move < values.length; move++) {
                exit += cursor.rate(move);
                gain += cursor.rate(move) * values[move];
            }
            if (kind != StateKind.DRAW && values.length > 0) {
                shortfall += gain / exit - own;
                time += 1 / exit;
            }
            double point = random.nextDouble() * exit;
            int move = 0;
            for (; move < values.length && point >= cursor.rate(move); move++) {
                point -= cursor.rate(move);
            }
            if (move < values.length) {
                cursor.target(move, state);
            } else {
                state = start.clone();
            }
        }
        return time == 0 ? 0 : Math.max(0, shortfall / time / objective.discount());
    }
}
