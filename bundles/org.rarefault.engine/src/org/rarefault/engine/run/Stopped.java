package org.rarefault.engine.run;

/** Unwinds a computation whose {@link Control} has stopped it. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super(null, null, false, false);
    }
}
