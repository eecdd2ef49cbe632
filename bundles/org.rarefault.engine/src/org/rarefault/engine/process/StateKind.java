package org.rarefault.engine.process;

/** What a state means for the measures. */
public enum StateKind {
    /** The system works. */
    UP,
    /** The system is failed. */
    DOWN,
    /** The system works and can never fail again. Such a state has no moves. */
    SAFE,
    /** A random choice that takes no time. */
    DRAW
}
