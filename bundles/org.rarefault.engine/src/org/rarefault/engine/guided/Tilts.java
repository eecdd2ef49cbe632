package org.rarefault.engine.guided;

import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.Guide;
import org.rarefault.engine.process.MarkovProcess;

/** Chooses the rate by which runs with a time limit are hurried. */
public final class Tilts {
    private static final int ROUNDS = 3;
    private static final double STEP = 1.5;

    /** Some hurry is needed to leave a state that has no moves. */
    private static final double MIN_ORDER = 0.25;

    private static final double MAX_ORDER = 200;

    private Tilts() {}

    /**
     * The saddle point: the rate at which the tilted time of the goal has the given mean. A probability that grows
     * as t to the power k gets k/t.
     */
    public static double toward(Goal goal, double time, MarkovProcess process, Guide guide) {
        Cursor cursor = process.cursor();
        cursor.load(process.start());
        double order = 1;
        for (int round = 0; round < ROUNDS; round++) {
            double here = guide.valuation(goal, order / time).valuer(cursor).value();
            double hurried =
                    guide.valuation(goal, STEP * order / time).valuer(cursor).value();
            double slope = Math.log(here / hurried) / Math.log(STEP);
            if (!Double.isFinite(slope)) {
                break;
            }
            double previous = order;
            order = Math.max(MIN_ORDER, Math.min(MAX_ORDER, slope));
            if (Math.abs(order - previous) < 0.1 * order) {
                break;
            }
        }
        return order / time;
    }
}
