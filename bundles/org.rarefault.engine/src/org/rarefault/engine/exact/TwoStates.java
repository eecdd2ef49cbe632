package org.rarefault.engine.exact;

import java.util.Arrays;
import java.util.List;

/**
 * Something that is either up or down and changes at constant rates, in closed form.
 *
 * @param present the chance that it takes part at all; otherwise it is always up
 * @param startsDown if it takes part
 */
public record TwoStates(double present, boolean startsDown, double failure, double repair) implements Lifetime {
    private static final double ERROR = 12 * Bounds.ROUNDING;

    /** Beyond this an exponential is 0. */
    private static final double MAX_EXPONENT = 800;

    @Override
    public List<Chance> at(double[] times) {
        return Arrays.stream(times).mapToObj(this::at).toList();
    }

    public Chance at(double time) {
        double away = startsDown ? repair : failure;
        double back = startsDown ? failure : repair;
        boolean mayChange = away > 0 && time > 0;
        boolean mayBeSame = away == 0 || back > 0 || time < Double.POSITIVE_INFINITY;
        if (present == 0 || !(startsDown ? mayBeSame : mayChange)) {
            return Chance.NEVER;
        } else if (present == 1 && !(startsDown ? mayChange : mayBeSame)) {
            return Chance.ALWAYS;
        }
        double exponent = mayChange ? Math.min(MAX_EXPONENT, (away + back) * time) : 0;
        double changed = mayChange ? away / (away + back) * -Math.expm1(-exponent) : 0;
        double same = mayChange ? back / (away + back) + away / (away + back) * Math.exp(-exponent) : 1;
        return Chance.around(
                present * (startsDown ? same : changed),
                1 - present + present * (startsDown ? changed : same),
                ERROR + 3 * exponent * Bounds.ROUNDING);
    }

    @Override
    public double settlingTime() {
        return failure > 0 ? 1 / failure : 0;
    }

    @Override
    public double fastestRate() {
        return Math.max(failure, repair);
    }
}
