package org.rarefault.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.rarefault.analysis.IntervalKind;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Result;

/** Made-up results for the tests of the output. */
final class Reports {
    private Reports() {}

    static Result result(double estimate, double lower, double upper) {
        return new Result(
                Measure.UNAVAILABILITY,
                OptionalDouble.empty(),
                Method.PATH_ZVA,
                estimate,
                lower,
                upper,
                0.95,
                IntervalKind.ASYMPTOTIC,
                true,
                81_920,
                6758,
                0.21);
    }

    static Result unfinished(double time, long runs) {
        return new Result(
                Measure.UNRELIABILITY,
                OptionalDouble.of(time),
                Method.MC,
                Double.NaN,
                0,
                Double.POSITIVE_INFINITY,
                0.999,
                IntervalKind.EXACT,
                false,
                runs,
                3,
                1.5);
    }

    static Report report(Result... results) {
        return new Report("pumps.dft", 7, List.of(), List.of(), List.of(results));
    }
}
