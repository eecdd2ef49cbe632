package org.rarefault.analysis;

/** An option has a value that makes no sense, alone or for the model at hand. */
public final class InvalidRequestException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The message names the option and says what it accepts. */
    public InvalidRequestException(String message) {
        super(message);
    }
}
