package org.rarefault.ui.tests.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import org.rarefault.analysis.IntervalKind;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Result;
import org.rarefault.ui.results.options.Option;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.runs.Outcome;
import org.rarefault.ui.results.runs.Run;
import org.rarefault.ui.results.runs.Source;

/** Runs that never took place, for tests that need no analysis. */
final class Runs {
    static final double INF = Double.POSITIVE_INFINITY;

    private Runs() {}

    static Result result(double time, double estimate, double lower, double upper, long runs) {
        return new Result(
                Measure.UNRELIABILITY,
                OptionalDouble.of(time),
                Method.GUIDED,
                estimate,
                lower,
                upper,
                0.95,
                IntervalKind.ASYMPTOTIC,
                true,
                runs,
                12,
                0.5);
    }

    static Outcome done(List<String> warnings, Result... results) {
        return Outcome.of(new Report("pumps.dft", 7, warnings, List.of(), List.of(results)), false, List.of());
    }

    static Run run(long number, Settings settings, Outcome outcome) {
        Source source = new Source("/plant/pumps.dft", "0123456789abcdef", "1@2", "System");
        return new Run(
                number, Instant.parse("2026-01-02T03:04:05Z"), source, settings.with(Option.SEED, "7"), 0.5, outcome);
    }

    static Run run(Result... results) {
        return run(1, Settings.DEFAULTS, done(List.of(), results));
    }

    /** A file beside these classes. */
    static String sample(String name) throws IOException {
        try (InputStream stream = Runs.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
