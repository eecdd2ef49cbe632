package org.rarefault.engine.paths;

import java.util.Arrays;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.sampling.Bias;
import org.rarefault.engine.sampling.Scheme;
import org.rarefault.engine.sampling.Steering;

/**
 * Path-ZVA (Ruijters et al., "Rare event simulation for dynamic fault trees", 2019, section 4.3). On and near the
 * dominant paths a move is sampled in proportion to its rate times epsilon to the distance of its target from failure.
 * Elsewhere, and for the length of a cycle, moves are sampled as in nature.
 */
public final class PathZva implements Scheme {
    /** The rarity parameter that the paper uses. */
    public static final double EPSILON = 0.01;

    private final MarkovProcess process;
    private final double epsilon;
    private final int stateLimit;
    private final Tilting tilting;
    private final Control control;

    /** The paper has no time limits. With one, stays are tilted at a rate that also enters the lengths of moves. */
    public interface Tilting {
        double toward(Goal goal, double[] times);
    }

    public PathZva(MarkovProcess process, double epsilon, int stateLimit, Tilting tilting, Control control) {
        this.process = process;
        this.epsilon = epsilon;
        this.stateLimit = stateLimit;
        this.tilting = tilting;
        this.control = control;
    }

    @Override
    public Bias inCycle(Goal goal) {
        return goal == Goal.TIME ? Bias.NONE : ever();
    }

    @Override
    public Bias ever() {
        return bias(0);
    }

    @Override
    public Steering before(Goal goal, double[] times) {
        double tilt = tilting.toward(goal, times);
        return new Steering.Tilt(bias(tilt), tilt);
    }

    private Bias bias(double discount) {
        Distances distances = new Distances(process, epsilon, discount, stateLimit, control);
        return new Bias() {
            @Override
            public Weigher weigher(Cursor cursor) {
                return (state, weights) -> weigh(cursor, distances.ofTargets(state), weights);
            }

            @Override
            public long states() {
                return distances.size();
            }
        };
    }

    /** Steps 6 and 7. */
    private double weigh(Cursor cursor, int[] distances, double[] weights) {
        int nearest = Arrays.stream(distances).min().orElse(0);
        for (int move = 0; move < weights.length; move++) {
            int distance = distances.length == 0 ? 0 : distances[move];
            weights[move] = distance == Distances.UNREACHABLE
                    ? 0
                    : Math.max(cursor.rate(move) * Math.pow(epsilon, distance - nearest), Double.MIN_NORMAL);
        }
        Draws.temper(cursor, weights);
        return Double.NaN;
    }
}
