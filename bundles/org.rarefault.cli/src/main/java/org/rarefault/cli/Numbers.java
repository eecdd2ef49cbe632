package org.rarefault.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. Bounds round outward, so that they still hold. */
final class Numbers {
    private static final int DIGITS = 6;

    private Numbers() {}

    static String estimate(double value) {
        return scientific(value, RoundingMode.HALF_EVEN);
    }

    static String lowerBound(double value) {
        return scientific(value, RoundingMode.FLOOR);
    }

    static String upperBound(double value) {
        return scientific(value, RoundingMode.CEILING);
    }

    /** A relative error, rounded up to two digits. */
    static String percent(double fraction) {
        if (!Double.isFinite(fraction)) {
            return special(fraction);
        }
        if (fraction > 0 && fraction < 1e-6) {
            return "<0.0001%";
        }
        return plain(BigDecimal.valueOf(fraction).movePointRight(2).round(new MathContext(2, RoundingMode.CEILING)))
                + "%";
    }

    /** A confidence level, with all its digits. */
    static String level(double fraction) {
        return Double.isFinite(fraction)
                ? plain(BigDecimal.valueOf(fraction).movePointRight(2)) + "%"
                : special(fraction);
    }

    static String time(double value) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        return value == 0 || value >= 1e-6 && value < 1e12
                ? plain(BigDecimal.valueOf(value))
                : Double.toString(value).toLowerCase(Locale.ROOT);
    }

    private static String scientific(double value, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        return value == 0
                ? "0"
                : String.format(
                        Locale.ROOT,
                        "%." + (DIGITS - 1) + "e",
                        BigDecimal.valueOf(value).round(new MathContext(DIGITS, rounding)));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static String special(double value) {
        if (Double.isNaN(value)) {
            return "unknown";
        }
        return value > 0 ? "inf" : "-inf";
    }
}
