package org.rarefault.analysis;

import java.util.List;

/**
 * The answer to a request.
 *
 * @param model the name of the model's file
 * @param seed the seed that repeats this analysis
 * @param warnings reasons to doubt the model or the results
 * @param notes what was chosen on the caller's behalf, such as the method, and why
 * @param results one for each requested time, or a single one; fewer if the analysis was cancelled
 */
public record Report(String model, long seed, List<String> warnings, List<String> notes, List<Result> results) {
    /** Copies the lists. */
    public Report {
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
        results = List.copyOf(results);
    }
}
