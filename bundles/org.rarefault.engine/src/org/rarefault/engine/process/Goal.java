package org.rarefault.engine.process;

/** A quantity that a run collects from some state onwards. */
public enum Goal {
    /** The time spent down. */
    DOWNTIME,
    /** One, on the first failure. */
    FAILURE,
    /** The time until the return to the start, or until the process ends. */
    TIME
}
