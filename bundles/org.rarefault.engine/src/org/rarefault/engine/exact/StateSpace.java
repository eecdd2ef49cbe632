package org.rarefault.engine.exact;

import java.util.BitSet;

/**
 * A Markov chain without draws, all of whose states can be reached.
 *
 * @param start the probabilities at time 0 of the first states; the others have none
 */
record StateSpace(Rates rates, BitSet down, double[] start) {
    int size() {
        return rates.size();
    }

    /** The mean of a value at time 0. */
    double atStart(double[] values) {
        double sum = 0;
        for (int state = 0; state < start.length; state++) {
            sum += start[state] * values[state];
        }
        return sum;
    }

    /** The relative error that {@link #atStart} adds. */
    double startError() {
        return 4.0 * start.length * Bounds.ROUNDING;
    }

    /** The chance under a distribution over the first states, in which both sides are known to be possible. */
    Chance chance(double[] distribution, double error) {
        double[] sides = new double[2];
        for (int state = 0; state < distribution.length; state++) {
            sides[down.get(state) ? 0 : 1] += distribution[state];
        }
        return Chance.around(sides[0], sides[1], error + distribution.length * Bounds.ROUNDING);
    }
}
