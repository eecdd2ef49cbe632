package org.rarefault.engine.paths;

import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.sampling.Bias;
import org.rarefault.engine.sampling.NaturalShare;
import org.rarefault.engine.sampling.Scheme;
import org.rarefault.engine.sampling.Steering;

/**
 * Balanced failure biasing (Shahabuddin, "Importance sampling for the simulation of highly reliable Markovian systems",
 * 1994), with forcing under a time limit. The failure moves of a state share half its probability evenly, and the
 * others share the rest by their rates. The outcomes of a draw are equally likely.
 */
public final class BalancedFailureBiasing implements Scheme {
    private static final double FAILURE_SHARE = 0.5;
    private static final Bias BALANCED = cursor -> (state, weights) -> weigh(cursor, weights);

    @Override
    public Bias inCycle(Goal goal) {
        return goal == Goal.TIME ? Bias.NONE : BALANCED;
    }

    @Override
    public Bias ever() {
        return BALANCED;
    }

    @Override
    public Steering before(Goal goal, double[] times) {
        return new Steering.Forcing(BALANCED, NaturalShare.NONE);
    }

    private static double weigh(Cursor cursor, double[] weights) {
        boolean draw = cursor.kind() == StateKind.DRAW;
        int failures = 0;
        double otherRates = 0;
        for (int move = 0; move < weights.length; move++) {
            if (draw || cursor.isFailure(move)) {
                failures++;
            } else {
                otherRates += cursor.rate(move);
            }
        }
        for (int move = 0; move < weights.length; move++) {
            weights[move] = draw || cursor.isFailure(move)
                    ? FAILURE_SHARE / failures
                    : (1 - FAILURE_SHARE) * cursor.rate(move) / otherRates;
        }
        return Double.NaN;
    }
}
