package org.rarefault.analysis;

import java.util.List;

/**
 * How far an analysis has come.
 *
 * @param activity a few words on what is being done
 * @param fraction the share of the work that is done, from 0 to 1, or NaN if unknown
 * @param soFar the results as they stand; empty until there are any
 */
public record Progress(String activity, double fraction, List<Result> soFar) {
    /** Copies the list. */
    public Progress {
        soFar = List.copyOf(soFar);
    }
}
