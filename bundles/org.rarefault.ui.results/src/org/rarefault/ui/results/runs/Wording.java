package org.rarefault.ui.results.runs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.rarefault.analysis.IntervalKind;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Result;
import org.rarefault.ui.results.options.Typed;

/** Results in words and digits, the same in every locale. Bounds and errors round outward, so that they still hold. */
public final class Wording {
    /** Enough digits for a list. */
    public static final int BRIEF = 4;

    /** As many digits as the command line's table has. */
    public static final int FULL = 6;

    private Wording() {}

    public static String estimate(Result result, int digits) {
        return rounded(result.estimate(), digits, RoundingMode.HALF_EVEN);
    }

    public static String interval(Result result, int digits) {
        return rounded(result.lower(), digits, RoundingMode.FLOOR) + " to "
                + rounded(result.upper(), digits, RoundingMode.CEILING);
    }

    public static String relativeError(Result result) {
        double error = result.relativeError();
        if (!Double.isFinite(error)) {
            return "unknown";
        }
        return error > 0 && error < 1e-6 ? "<0.0001%" : percent(round(error, 2, RoundingMode.CEILING));
    }

    /** What the bounds rest on, such as "95% asymptotic". */
    public static String basis(Result result) {
        String kind = result.interval().id();
        return result.interval() == IntervalKind.NUMERICAL
                ? kind
                : percent(BigDecimal.valueOf(result.confidence())) + " " + kind;
    }

    public static String measure(Result result) {
        String joint = result.measure() == Measure.UNRELIABILITY ? " by " : " at ";
        return result.measure().id()
                + (result.time().isPresent() ? joint + Typed.text(result.time().getAsDouble()) : "");
    }

    /** The status of a run, with its progress or the number of its warnings. */
    public static String status(Outcome outcome) {
        int warnings = outcome.warnings().size();
        String activity =
                outcome.status() == RunStatus.RUNNING && !outcome.message().isEmpty() ? " " + outcome.message() : "";
        return outcome.status().label() + activity + (warnings == 0 ? "" : ", " + count(warnings, "warning"));
    }

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public static String duration(double seconds) {
        return String.format(Locale.ROOT, seconds < 100 ? "%.1f s" : "%.0f s", seconds);
    }

    private static String percent(BigDecimal share) {
        return share.scaleByPowerOfTen(2).stripTrailingZeros().toPlainString() + "%";
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        return Double.isFinite(value) ? Typed.text(round(value, digits, mode)) : Typed.text(value);
    }

    private static BigDecimal round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode));
    }
}
