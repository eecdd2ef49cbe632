package org.rarefault.engine.sampling;

import org.rarefault.engine.process.Goal;

/** An importance-sampling method: the changes of measure that it uses on one process. */
public interface Scheme {
    /** The bias toward a goal within one cycle, from the start back to the start. */
    Bias inCycle(Goal goal);

    /** The bias toward failure at any time. */
    Bias ever();

    /** The steering toward a goal by the last of some positive times, in rising order. It may serve the others too. */
    Steering before(Goal goal, double[] times);
}
