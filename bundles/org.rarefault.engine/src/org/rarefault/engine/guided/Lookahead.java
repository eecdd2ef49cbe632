package org.rarefault.engine.guided;

import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Guide;

/** Values the targets of the moves of a cursor's state, on one thread. */
final class Lookahead {
    private final Objective objective;
    private final Cursor cursor;
    private final Guide.Valuer valuer;
    private final Cursor ahead;
    private final Guide.Valuer aheadValuer;
    private final long[] target;

    Lookahead(Objective objective, Cursor cursor) {
        this.objective = objective;
        this.cursor = cursor;
        valuer = objective.guess().valuer(cursor);
        ahead = objective.process().cursor();
        aheadValuer = objective.guess().valuer(ahead);
        target = new long[objective.process().start().length];
    }

    /**
     * Writes the value of each target, and returns that of the state itself. Only targets that the guide cannot value
     * from afar are computed.
     */
    double values(double[] values) {
        double own = objective.adjusted(valuer.value(values));
        for (int move = 0; move < cursor.moves(); move++) {
            if (Double.isNaN(values[move])) {
                cursor.target(move, target);
                double value = finalValue(target);

                values[move] = Double.isNaN(value) ? objective.adjusted(aheadValuer.value()) : value;
            } else {
                values[move] = objective.adjusted(values[move]);
            }
        }
        return own;
    }

    /** See {@link Objective#finalValue}. */
    double finalValue(long[] state) {
        ahead.load(state);
        return objective.finalValue(state, ahead);
    }
}
