package org.rarefault.engine.guided;

import java.util.Arrays;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.Guide;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKind;

/**
 * What the value of a state means: the expected total of a goal from that state on.
 *
 * @param discount the rate at which later contributions fade; may be 0
 * @param cycle whether the total ends on the return to the start
 * @param guess the guide's guesses of the value
 * @param floor added to every guess
 */
record Objective(
        MarkovProcess process, Goal goal, double discount, boolean cycle, Guide.Valuation guess, double floor) {
    /** What a state yields per unit of time. */
    double reward(StateKind kind) {
        return switch (goal) {
            case DOWNTIME -> kind == StateKind.DOWN ? 1 : 0;
            case TIME -> kind == StateKind.DRAW ? 0 : 1;
            case FAILURE -> 0;
        };
    }

    double discountIn(StateKind kind) {
        return kind == StateKind.DRAW ? 0 : discount;
    }

    /** The value on entering the state that a cursor has loaded, if that ends the total; otherwise NaN. */
    double finalValue(long[] state, Cursor cursor) {
        StateKind kind = cursor.kind();
        if (cycle && Arrays.equals(state, process.start())) {
            return 0;
        } else if (kind == StateKind.DOWN && process.stopsAtFailure()) {
            return goal == Goal.FAILURE ? 1 : 0;
        }
        return kind == StateKind.SAFE && goal != Goal.TIME ? 0 : Double.NaN;
    }

    /** A guess made fit for use. It is never 0, because only certainty may rule a move out. */
    double adjusted(double guessed) {
        double value = Math.max(guessed + floor, 1e-280);
        return goal == Goal.FAILURE ? Math.min(1, value) : value;
    }
}
