package org.rarefault.ui.results.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rarefault.analysis.InvalidRequestException;

/** Lists of times for a curve. */
public final class Times {
    public static final int MOST_POINTS = 1000;

    /** Few enough to hide the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(10);

    private Times() {}

    /** Times from the first to the last, at equal distances or, if {@code byRatio}, at equal ratios. */
    public static List<Double> spaced(double first, double last, int points, boolean byRatio) {
        if (points < 2 || points > MOST_POINTS) {
            throw new InvalidRequestException("a curve has from 2 to " + MOST_POINTS + " points");
        } else if (first < 0 || byRatio && first == 0) {
            throw new InvalidRequestException("the first time must be " + (byRatio ? "above 0" : "0 or more"));
        } else if (last <= first || Double.isInfinite(last)) {
            throw new InvalidRequestException("the last time must be finite, and later than the first");
        }
        List<Double> times = new ArrayList<>(List.of(first));
        for (int i = 1; i < points - 1; i++) {
            double share = i / (points - 1.0);
            double time = byRatio ? Math.pow(first, 1 - share) * Math.pow(last, share) : first + share * (last - first);
            times.add(BigDecimal.valueOf(time).round(DIGITS).doubleValue());
        }
        times.add(last);
        return times;
    }

    /** As the field for times takes them. */
    public static String text(List<Double> times) {
        return times.stream().map(time -> Typed.text(time.doubleValue())).collect(Collectors.joining(", "));
    }
}
