package org.rarefault.engine.exact;

import java.util.List;

/** How likely something is to be down, over time. */
public interface Lifetime {
    /**
     * The chance at each time.
     *
     * @param times rising; 0 and infinity are allowed
     * @throws Unsuitable if that would cost too much
     */
    List<Chance> at(double[] times);

    /** If it stops at failure: a bound, from any state, on the mean time until it has failed or never will. */
    double settlingTime();

    /** A bound on the rate at which any state is left. */
    double fastestRate();
}
