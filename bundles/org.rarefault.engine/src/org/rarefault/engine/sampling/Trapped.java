package org.rarefault.engine.sampling;

/** The process can reach a state from which it neither returns to its start nor ends in failure. */
public final class Trapped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param state that state in the modeller's words */
    public Trapped(String state) {
        super(state);
    }
}
