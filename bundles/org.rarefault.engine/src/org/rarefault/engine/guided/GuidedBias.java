package org.rarefault.engine.guided;

import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.sampling.Bias;

/**
 * Samples each move in proportion to its rate times the value of its target, which has no variance if the values are
 * right (L'Ecuyer and Tuffin, "Approximating zero-variance importance sampling in a reliability setting", 2011).
 */
final class GuidedBias implements Bias {
    /** The share of the natural measure. It bounds the factor by which one step can raise a weight. */
    private static final double NATURAL_SHARE = 0.03;

    /** On the way to failure, this share of the failure moves is spread evenly, for those that the guide misjudges. */
    private static final double EVEN_SHARE = 0.03;

    /** A state is on the way to failure if it is worth this many times the start. */
    private static final double ON_THE_WAY = 4;

    private final Objective objective;
    private final Neighbourhood near;

    GuidedBias(Objective objective, Neighbourhood near) {
        this.objective = objective;
        this.near = near;
    }

    @Override
    public Weigher weigher(Cursor cursor) {
        Lookahead lookahead = new Lookahead(objective, cursor);
        Weigher natural = Bias.NONE.weigher(cursor);

        return (state, weights) -> {
            if (near.targetValues(state, weights)) {
                return weigh(cursor, weights, 0);
            } else if (objective.goal() == Goal.TIME) {
                // Guessed lengths are too rough to steer by.
                return natural.weigh(state, weights);
            }
            double own = lookahead.values(weights);
            return weigh(cursor, weights, own > ON_THE_WAY * near.startGuess() ? EVEN_SHARE : 0);
        };
    }

    @Override
    public long states() {
        return near.size();
    }

    /** Turns the values of the targets into weights, and returns their mean. */
    private static double weigh(Cursor cursor, double[] weights, double evenShare) {
        double exit = 0;
        double useful = 0;
        double total = 0;
        double failing = 0;
        int failures = 0;
        for (int move = 0; move < weights.length; move++) {
            double rate = cursor.rate(move);
            exit += rate;
            if (weights[move] > 0) {
                weights[move] = Math.max(weights[move] * rate, Double.MIN_NORMAL);
                useful += rate;
                total += weights[move];
                failing += cursor.isFailure(move) ? weights[move] : 0;
                failures += cursor.isFailure(move) ? 1 : 0;
            }
        }
        for (int move = 0; move < weights.length; move++) {
            if (weights[move] > 0) {
                double weight = cursor.isFailure(move)
                        ? (1 - evenShare) * weights[move] + evenShare * failing / failures
                        : weights[move];
                weights[move] = (1 - NATURAL_SHARE) * weight / total + NATURAL_SHARE * cursor.rate(move) / useful;
            }
        }
        return total / exit;
    }
}
