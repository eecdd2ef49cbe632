package org.rarefault.translation.reading;

/** The request names a target that is not in the model, or that cannot fail. */
public final class UnknownTarget extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnknownTarget(String message) {
        super(message);
    }
}
