package org.rarefault.dft.problems;

/**
 * Something wrong with a file. Lines and columns count from 1; a problem of the whole file is at 1:1.
 *
 * @param code one of {@link IssueCodes}
 */
public record Problem(int line, int column, Severity severity, String code, String message) {
    /** Whether a problem forbids an analysis. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
