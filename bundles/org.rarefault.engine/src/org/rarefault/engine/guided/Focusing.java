package org.rarefault.engine.guided;

import java.util.SplittableRandom;
import org.rarefault.engine.process.Trajectory;

/**
 * A guide for a system so large that it is never as new, and too large to value as a whole at every step. It splits
 * being down into many ways, each of which needs only a few components: its focus.
 */
public interface Focusing {
    /** The time after which a history has forgotten its start. */
    double settlingTime();

    /** The time over which the slowest ordinary change goes on, such as wear that nobody notices. */
    double memory();

    /** A new lens, for use by one thread. */
    Lens lens();

    /** Looks at one focus at a time in a trajectory of its own. */
    interface Lens {
        Trajectory trajectory();

        /** Chooses a focus at random, and returns 1 over the probability of that choice. */
        double choose(SplittableRandom random);

        /** A guess of the long-run chance that the system is down by way of this focus. */
        double expected();

        /** Whether the focus is in an everyday condition, from which it cannot be down. */
        boolean isCalm();

        /** The part of the present outage that is put down to this focus. Over all foci it adds up to 1 while down. */
        double share();

        /** Brings the moves and values up to date with the trajectory, and returns the number of the focus's moves. */
        int look();

        /** The trajectory's number for one of the focus's moves. */
        int move(int index);

        /** Whether a move of the trajectory is one of the focus's. */
        boolean includes(int move);

        /** Whether a move would end the calm. Nothing else can. */
        boolean disturbs(int index);

        /** A guess of the downtime that lies ahead before the focus is calm again. */
        double value();

        /** The same guess after a move. */
        double valueAfter(int index);

        /** While the focus waits for something outside it, a rate below that at which the wait ends; otherwise 0. */
        double patience();
    }
}
