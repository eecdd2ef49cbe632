package org.rarefault.engine.paths;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.sampling.Bias;
import org.rarefault.engine.sampling.Scheme;
import org.rarefault.engine.sampling.Steering;

/**
 * Path-IS and Path-IS-G (Reijsbergen, de Boer, Scheinhardt and Haverkort, "Rare event simulation for highly dependable
 * systems with fast repairs", 2012, sections 4 and 6). A move is sampled in proportion to its rate times the
 * probability of the straight paths from its target, plus the chance of failing in a later busy cycle within the time
 * left. Stays are forced. Where repair is deferred, paths may first move through the {@link TypicalSet}; where it is
 * not, that set is the start alone and the two methods are one.
 */
public final class PathIs implements Scheme {
    private final MarkovProcess process;
    private final ComponentTypes types;
    private final Map<StateKey, Double> remembered = new ConcurrentHashMap<>();
    private final TypicalSet typical;
    private final double fromStart;
    private final double failureRate;

    public PathIs(MarkovProcess process, ComponentTypes types, Control control) {
        this.process = process;
        this.types = types;
        StraightPaths straight = new StraightPaths(process, types, remembered);
        typical = new TypicalSet(process, types, straight, control);
        fromStart = typical.valueOf(process.start(), process.cursor(), straight);
        if (fromStart == 0) {
            throw new Unsuitable("no group of components brings the system down by its failures alone");
        }
        failureRate = typical.failureRate(straight);
    }

    @Override
    public Bias inCycle(Goal goal) {
        return goal == Goal.TIME ? Bias.NONE : bias(0);
    }

    @Override
    public Bias ever() {
        return bias(fromStart);
    }

    @Override
    public Steering before(Goal goal, double[] times) {
        // Adding the same amount to the value of every target is mixing in the natural measure.
        Bias straightOnly = bias(0);
        Bias withMean = cursor -> {
            Bias.Weigher weigher = straightOnly.weigher(cursor);
            return (state, weights) -> {
                weigher.weigh(state, weights);
                return Arrays.stream(weights).sum()
                        / IntStream.range(0, weights.length)
                                .mapToDouble(cursor::rate)
                                .sum();
            };
        };
        return new Steering.Forcing(withMean, (mean, timeLeft) -> {
            double later = failureRate * timeLeft;
            return later / (later + mean);
        });
    }

    private Bias bias(double valueOfStart) {
        return cursor -> {
            StraightPaths straight = new StraightPaths(process, types, remembered);
            Cursor ahead = process.cursor();
            return (state, weights) -> {
                for (int move = 0; move < weights.length; move++) {
                    long[] target = new long[state.length];
                    cursor.target(move, target);
                    double value = valueOfStart;
                    if (!Arrays.equals(target, process.start())) {
                        value = typical.valueOf(target, ahead, straight);
                        // A state without a straight path may still fail after a repair.
                        value = value == 0 && ahead.moves() > 0 ? fromStart : value;
                    }
                    weights[move] = value == 0 ? 0 : Math.max(cursor.rate(move) * value, Double.MIN_NORMAL);
                }
                Draws.temper(cursor, weights);
                return Double.NaN;
            };
        };
    }
}
