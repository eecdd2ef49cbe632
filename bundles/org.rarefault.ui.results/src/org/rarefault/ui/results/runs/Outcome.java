package org.rarefault.ui.results.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rarefault.analysis.InvalidModelException;
import org.rarefault.analysis.InvalidRequestException;
import org.rarefault.analysis.Problem;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Result;
import org.rarefault.analysis.Severity;

/**
 * What a run has found so far, or why it found nothing.
 *
 * @param message what a running analysis is doing, or why one failed
 * @param problems the errors of the model
 * @param samples how the {@linkplain #headline headline} came about, by rising number of runs
 */
public record Outcome(
        RunStatus status,
        String message,
        List<Problem> problems,
        List<Result> results,
        List<String> warnings,
        List<String> notes,
        List<Sample> samples) {
    private static final int DEEPEST_CAUSE = 20;

    public static Outcome without(RunStatus status, String message) {
        return new Outcome(status, message, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    public static Outcome of(Report report, boolean cancelled, List<Sample> samples) {
        boolean converged =
                !report.results().isEmpty() && report.results().stream().allMatch(Result::converged);
        RunStatus status = cancelled ? RunStatus.CANCELLED : converged ? RunStatus.DONE : RunStatus.NOT_CONVERGED;
        return new Outcome(status, "", List.of(), report.results(), report.warnings(), report.notes(), samples);
    }

    /** Puts whatever an analysis threw into words. */
    public static Outcome of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof InvalidModelException invalid) {
            List<Problem> errors = invalid.problems().stream()
                    .filter(problem -> problem.severity() == Severity.ERROR)
                    .toList();
            return new Outcome(RunStatus.INVALID_MODEL, "", errors, List.of(), List.of(), List.of(), List.of());
        } else if (failure instanceof RefusalException) {
            return without(RunStatus.REFUSED, message);
        } else if (failure instanceof InvalidRequestException) {
            return without(RunStatus.INVALID_OPTIONS, message);
        }
        // A class that failed to load for lack of memory names the error only in its message.
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause.toString().contains(OutOfMemoryError.class.getName())) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return without(
                        RunStatus.OUT_OF_MEMORY,
                        "The workbench may use " + megabytes + " MB, which was too little. Save your work, raise -Xmx"
                                + " in the .ini file of Eclipse, and restart. Fewer threads, a lower state limit and"
                                + " the method mc need less.");
            }
        }
        return without(
                RunStatus.INTERNAL_ERROR,
                "This is a fault in Rarefault, not in your model. Please report it with the model and the entry in"
                        + " the workspace's error log.\n" + failure);
    }

    /** The result that stands for a list: that of the latest finite time, or else the first. */
    public static Optional<Result> headline(List<Result> results) {
        return results.stream().max(Comparator.comparingDouble(result -> {
            double time = result.time().orElse(Double.NaN);
            return Double.isFinite(time) ? time : -1;
        }));
    }

    public Optional<Result> headline() {
        return headline(results);
    }

    /** Ends a run that is still going with what it has. */
    public Outcome abandoned() {
        return status == RunStatus.RUNNING
                ? new Outcome(RunStatus.CANCELLED, "", problems, results, warnings, notes, samples)
                : this;
    }

    public Outcome withWarningsFirst(List<String> first) {
        List<String> all = Stream.concat(first.stream(), warnings.stream()).toList();
        return new Outcome(status, message, problems, results, all, notes, samples);
    }
}
