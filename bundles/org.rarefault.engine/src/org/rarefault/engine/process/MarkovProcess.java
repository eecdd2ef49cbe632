package org.rarefault.engine.process;

/** A continuous-time Markov chain that is explored on demand. Safe for use by several threads. */
public interface MarkovProcess {
    /** The state at time 0. Every state has as many words as this one. Callers do not change the array. */
    long[] start();

    /** A new cursor, for use by one thread. */
    Cursor cursor();

    /** Whether the process ends at its first failure, so that down states have no moves. */
    boolean stopsAtFailure();

    /** A state in the modeller's words, for messages. */
    String describe(long[] state);
}
