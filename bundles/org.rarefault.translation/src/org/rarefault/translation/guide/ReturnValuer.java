package org.rarefault.translation.guide;

import org.rarefault.engine.process.Guide;
import org.rarefault.engine.process.StateKind;
import org.rarefault.ioimc.CompositionCursor;

/** Guesses the time until the system is as new again: that of the event that has longest to wait. */
final class ReturnValuer implements Guide.Valuer {
    private final CompositionCursor cursor;
    private final Lives lives;
    private final double[][] renewal;

    /** @param renewal for each event and level, a finite mean time until it is new; empty for other parts */
    ReturnValuer(CompositionCursor cursor, Lives lives, double[][] renewal) {
        this.cursor = cursor;
        this.lives = lives;
        this.renewal = renewal;
    }

    @Override
    public double value() {
        double exit = 0;
        for (int move = 0; move < cursor.moves(); move++) {
            exit += cursor.rate(move);
        }
        double longest = exit == 0 || cursor.kind() == StateKind.DRAW ? 0 : 1 / exit;
        for (int id = 0; id < renewal.length; id++) {
            if (renewal[id].length > 0) {
                longest = Math.max(longest, renewal[id][lives.level(id, cursor, 0)]);
            }
        }
        return longest;
    }

    @Override
    public double value(double[] targets) {
        double value = value();
        for (int move = 0; move < cursor.moves(); move++) {
            int part = cursor.automaton(move);
            targets[move] =
                    cursor.isFailure(move) ? Math.max(value, renewal[part][lives.level(part, cursor, 1)]) : Double.NaN;
        }
        return value;
    }
}
