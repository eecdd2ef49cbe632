package org.rarefault.analysis;

import java.io.Serializable;

/**
 * Something wrong or doubtful in a model, with its place.
 *
 * @param file the file's name as the caller gave it
 * @param line counted from 1
 * @param column counted from 1
 * @param severity whether it prevents an analysis
 * @param code a stable name for this kind of problem
 * @param message an explanation for the modeller; its wording may change between releases
 */
public record Problem(String file, int line, int column, Severity severity, String code, String message)
        implements Serializable {
    /** Returns {@code file:line:column: severity: message}. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + severity.id() + ": " + message;
    }
}
