package org.rarefault.engine.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rarefault.engine.run.Control;

/**
 * The chances at distant times of a small chain, by scaling and squaring a matrix without negative entries (Xue and Ye,
 * "Computing exponentials of essentially non-negative matrices entrywise to high relative accuracy", 2013). The work
 * grows with the logarithm of the time. Each squaring doubles the errors so far, so the early ones take double width.
 */
final class Squaring {
    /** With so many steps of uniformisation on average, twice as many are too rare to show in any result. */
    static final double MIN_STEPS = 4096;

    /** The mean number of steps in the shortest interval. */
    private static final double STEPS_PER_INTERVAL = 0.125;

    private static final int TERMS = 24;

    /**
     * A bound on the chance that one interval has more steps than there are terms, given a total of at most twice the
     * mean. Steps fall into intervals regardless of where they lead, so this error is relative.
     */
    private static final double TRUNCATION = 1e-40;

    private static final double TOLERANCE = 1e-10;
    private static final double WORST_ERROR = 1e-7;
    private static final double PLAIN_WORK = 0.4;
    private static final double WIDE_WORK = 2;
    private static final double BYTES_PER_ENTRY = 64;

    private final StateSpace space;
    private final int size;

    /** Powers of two, so that scaling by them is exact. */
    private final double pace;

    private final double interval;

    Squaring(StateSpace space) {
        this.space = space;
        size = space.size();
        pace = Math.scalb(4.0, Math.getExponent(space.rates().fastestExit()));
        interval = STEPS_PER_INTERVAL / pace;
    }

    /** The work for some times up to a last one; infinite if memory or precision would not suffice. */
    double work(double last, int times) {
        double entries = (double) size * size;
        if (entries * BYTES_PER_ENTRY > Budget.bytes() || last / interval * firstError() > WORST_ERROR) {
            return Double.POSITIVE_INFINITY;
        }
        int levels = levels(last);
        double work = TERMS * (WIDE_WORK * space.rates().sweepWork() * size + (times + 10.0) * entries);
        for (int level = 0; level < levels; level++) {
            work += (entries + 100) * (size * (isWide(levels - level) ? WIDE_WORK : PLAIN_WORK) + times + 10);
        }
        return work;
    }

    /** @param times rising, each worth {@link #MIN_STEPS} or more */
    List<Chance> at(double[] times, Control control) {
        WideMatrix step = step();
        double[][] distributions = new double[times.length][];
        double[] errors = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            distributions[i] = briefly(step, times[i] % interval);
            errors[i] = space.startError() + (TERMS + 2) * WideMatrix.error(size, false);
        }
        int levels = levels(times[times.length - 1]);
        WideMatrix matrix = oneInterval(step, control);
        double error = firstError();
        for (int level = 0; level <= levels; level++) {
            for (int i = 0; i < times.length; i++) {
                if (Math.floor(times[i] / Math.scalb(interval, level)) % 2 == 1) {
                    distributions[i] = matrix.after(distributions[i]);
                    errors[i] += error + WideMatrix.error(size, false);
                }
            }
            if (level < levels) {
                boolean wide = isWide(levels - level);
                matrix = matrix.times(matrix, wide, control);
                error = 2 * error + WideMatrix.error(size, wide);
            }
        }
        return IntStream.range(0, times.length)
                .mapToObj(i -> space.chance(distributions[i], errors[i]))
                .toList();
    }

    private int levels(double time) {
        return Math.getExponent(time / interval);
    }

    private boolean isWide(int squaringsLeft) {
        return Math.scalb(WideMatrix.error(size, false), squaringsLeft) > TOLERANCE;
    }

    private double firstError() {
        return TRUNCATION + (TERMS + 2) * WideMatrix.error(size, true);
    }

    private WideMatrix step() {
        Rates rates = space.rates();
        WideMatrix step = new WideMatrix(size);
        for (int state = 0; state < size; state++) {
            step.add(state, state, 1);
            for (int move = rates.first()[state]; move < rates.first()[state + 1]; move++) {
                step.add(state, rates.target()[move], rates.rate()[move] / pace);
                step.add(state, state, -rates.rate()[move] / pace);
            }
        }
        return step;
    }

    /** The distribution after less than one interval. */
    private double[] briefly(WideMatrix step, double time) {
        double[] power = Arrays.copyOf(space.start(), size);
        double[] sum = new double[size];
        double weight = Math.exp(-pace * time);
        for (int term = 0; term <= TERMS; term++) {
            for (int state = 0; state < size; state++) {
                sum[state] += weight * power[state];
            }
            power = step.after(power);
            weight *= pace * time / (term + 1);
        }
        return sum;
    }

    private WideMatrix oneInterval(WideMatrix step, Control control) {
        MathContext digits = new MathContext(50);
        BigDecimal[] weights = new BigDecimal[TERMS + 1];
        weights[0] = BigDecimal.ONE;
        BigDecimal total = BigDecimal.ONE;
        for (int term = 1; term <= TERMS; term++) {
            weights[term] = weights[term - 1].divide(new BigDecimal(term / STEPS_PER_INTERVAL), digits);
            total = total.add(weights[term]);
        }
        WideMatrix sum = new WideMatrix(size);
        for (int term = TERMS; term >= 0; term--) {
            sum = step.times(sum, true, control);
            BigDecimal weight = weights[term].divide(total, digits);
            double high = weight.doubleValue();
            double low = weight.subtract(new BigDecimal(high)).doubleValue();
            for (int state = 0; state < size; state++) {
                sum.add(state, state, high);
                sum.add(state, state, low);
            }
        }
        return sum;
    }
}
