package org.rarefault.engine.paths;

import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.StateKind;

/**
 * The published methods know no random choices that take no time. Counting failures would all but shun the likely
 * outcome of such a draw, although it may carry most of the value, so half of the choice is left to nature.
 */
final class Draws {
    private Draws() {}

    /** Evens out the weights if the cursor's state is a draw. Their sum stays, and so do weights of zero. */
    static void temper(Cursor cursor, double[] weights) {
        if (cursor.kind() != StateKind.DRAW) {
            return;
        }
        double total = 0;
        double possible = 0;
        for (int move = 0; move < weights.length; move++) {
            total += weights[move];
            possible += weights[move] > 0 ? cursor.rate(move) : 0;
        }
        for (int move = 0; move < weights.length; move++) {
            weights[move] = weights[move] > 0 ? (weights[move] + total * cursor.rate(move) / possible) / 2 : 0;
        }
    }
}
