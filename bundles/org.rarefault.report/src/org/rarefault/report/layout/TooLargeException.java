package org.rarefault.report.layout;

/** A scope holds more than can be laid out in reasonable time. */
public final class TooLargeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int fittingLevels;

    TooLargeException(String limit, int fittingLevels) {
        super("a drawing is limited to " + limit);
        this.fittingLevels = fittingLevels;
    }

    /** A number of levels with which the same scope can be drawn, or 0 if there is none. */
    public int fittingLevels() {
        return fittingLevels;
    }
}
