package org.rarefault.analysis;

/**
 * A valid model cannot be analysed as asked: it is nondeterministic, uses a construct that the method does not
 * support, or exceeds a stated limit.
 */
public final class RefusalException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The message says why and what to try instead. It may span lines. */
    public RefusalException(String message) {
        super(message);
    }
}
