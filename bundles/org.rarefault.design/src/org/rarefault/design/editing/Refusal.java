package org.rarefault.design.editing;

/** An edit that was not made. The message tells the user why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
