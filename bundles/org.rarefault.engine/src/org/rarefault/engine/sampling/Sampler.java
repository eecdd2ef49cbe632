package org.rarefault.engine.sampling;

import java.util.List;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Plan;

/** Estimates the measures of one process. A stopped sampler throws {@link Stopped} if it has not begun its runs. */
public interface Sampler {
    /**
     * The long-run fraction of time that the process is down.
     *
     * @throws Trapped if the process does not always return to its start
     */
    Estimate unavailability(Plan plan);

    /** The probability of being down at each of the positive times, which are in rising order. */
    List<Estimate> unavailability(double[] times, Plan plan);

    /**
     * The mean time to failure of a process that stops there.
     *
     * @throws Trapped if it is infinite
     */
    Estimate meanTimeToFailure(Plan plan);

    /** The probability that a process that stops at failure ever fails. */
    Estimate unreliability(Plan plan);

    /** The probability that a process that stops at failure fails by each of the times, which are in rising order. */
    List<Estimate> unreliability(double[] times, Plan plan);

    /** The number of states stored so far. */
    long states();
}
