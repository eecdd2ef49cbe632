package org.rarefault.engine.exact;

import java.util.List;
import java.util.Optional;

/**
 * Bounds on the whole future of a uniformised chain, from what some steps have shown.
 *
 * <p>Take the chance of each fate after those steps, over the chance of still moving. A range that holds this quotient
 * for every starting state holds it after any further steps too, because a step only averages. Once the chain is
 * quasi-stationary the ranges are narrow, and what still moves decays geometrically.
 *
 * @param moving the chance of not being in an absorbing state yet
 * @param ratios the range for each fate
 * @param error the relative error of the three chances
 */
record Trend(int steps, double endedDown, double endedUp, double moving, List<Ratio> ratios, double error) {
    /** The fates: being down or up in a state that has moves, and entering an absorbing state with the next step. */
    static final int DOWN = 0;

    static final int UP = 1;
    static final int ENDS_DOWN = 2;
    static final int ENDS_UP = 3;
    static final int FATES = 4;

    /** A chance of being up that need not have any correct digits. */
    static final double NEGLIGIBLE = 1e-60;

    private static final double TOLERANCE = 1e-10;

    /** Whether a Poisson number with some mean falls short of the steps too rarely to show in any result. */
    static boolean isFar(double mean, int steps) {
        return mean >= 2.0 * steps + 3000;
    }

    /** The chance after a Poisson number of steps, if its bounds are narrow. */
    Optional<Chance> at(double mean) {
        double slowest = ratios.get(ENDS_DOWN).least() + ratios.get(ENDS_UP).least();
        double fastest = ratios.get(ENDS_DOWN).most() + ratios.get(ENDS_UP).most();
        if (!isFar(mean * (1 - fastest), steps)) {
            return Optional.empty();
        }
        Ratio left = new Ratio(Math.exp(decay(fastest, mean)), Math.exp(decay(slowest, mean)));
        Ratio stay = new Ratio(stay(fastest, mean), stay(slowest, mean));
        Bounds down = side(endedDown, ratios.get(DOWN), ratios.get(ENDS_DOWN), left, stay);
        Bounds up = side(endedUp, ratios.get(UP), ratios.get(ENDS_UP), left, stay);
        double tolerance = TOLERANCE + 20 * error;
        // An exponential magnifies the error of its exponent.
        double magnified = tolerance * (1 - Math.log(up.upper()));
        boolean narrow = down.width() <= tolerance * down.lower() + 2 * Bounds.FLOOR
                && up.width() <= magnified * up.lower() + NEGLIGIBLE;
        return narrow ? Optional.of(Chance.of(down, up)) : Optional.empty();
    }

    private Bounds side(double ended, Ratio passing, Ratio ending, Ratio left, Ratio stay) {
        double lower = ended + moving * (passing.least() * left.least() + ending.least() * stay.least());
        double upper = ended + moving * Math.min(1, passing.most() * left.most() + ending.most() * stay.most());
        return Bounds.between(lower, (lower + upper) / 2, upper, 2 * error);
    }

    /** The logarithm of the chance of outlasting the further steps, if each ends the chain with some chance. */
    private double decay(double hazard, double mean) {
        return -mean * hazard - steps * Math.log1p(-hazard);
    }

    /** The mean number of further steps before the chain ends. */
    private double stay(double hazard, double mean) {
        return hazard == 0 ? mean - steps : -Math.expm1(decay(hazard, mean)) / hazard;
    }
}
