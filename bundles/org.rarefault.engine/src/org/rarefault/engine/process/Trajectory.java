package org.rarefault.engine.process;

import java.util.SplittableRandom;

/**
 * One history of a Markov process, changed in place, so that a step costs what it changes and not what the model holds.
 * Moves keep their numbers from state to state, and draws are made as in nature. For use by one thread.
 */
public interface Trajectory {
    /** Goes to a timed state. */
    void load(long[] state);

    void save(long[] into);

    /** The sum of all rates. */
    double exit();

    /** The rate of a move; 0 while it is not possible. */
    double rate(int move);

    /** The move at a point from 0 up to {@link #exit}. */
    int moveAt(double point);

    /**
     * Makes a move, unless the model forbids it.
     *
     * @throws Refusal if the model does not determine what follows
     */
    void take(int move, SplittableRandom random);

    /** Remembers the present state. */
    void mark();

    /** Goes back to the state last marked. */
    void rewind();
}
