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

    /** A first failure is hurried beyond the saddle point. Runs then get shorter faster than their variance grows. */
    private static final double EXTRA_ORDER = 1.5;

    /** A curve is hurried by up to this much more, which spreads the failures over its earlier times. */
    private static final double CURVE_ORDER = 1.5;

    private Tilts() {}

    /**
     * A rate near the saddle point, at which the tilted time of the goal has the last time as its mean. A probability
     * that grows as t to the power k gets k/t.
     */
    public static double toward(Goal goal, double[] times, MarkovProcess process, Guide guide) {
        Cursor cursor = process.cursor();
        cursor.load(process.start());
        double time = times[times.length - 1];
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
        if (goal == Goal.FAILURE) {
            order += EXTRA_ORDER + CURVE_ORDER * (1 - times[0] / time);
        }
        return order / time;
    }
}
