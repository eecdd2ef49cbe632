package org.rarefault.engine.paths;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;

/**
 * The states in which nothing is being repaired, where a system with deferred repair spends its time, and for each the
 * probability of the paths that move through them and then run straight to failure (section 6.2 of the paper that
 * {@link PathIs} cites).
 *
 * <p>As in that paper's cache, states with the same wear of each type share one value, whatever their queues hold. The
 * table is filled before any run, so it does not depend on which thread comes first.
 */
final class TypicalSet {
    private static final int MAX_STATES = 100_000;
    private static final int CYCLES = 500;
    private static final int MAX_STEPS = 200_000;

    /** The cycles shape the bias only, so they need not follow the user's seed. */
    private static final long SEED = 1;

    private final MarkovProcess process;
    private final ComponentTypes types;
    private final Control control;
    private final Map<StateKey, Double> values = new HashMap<>();

    TypicalSet(MarkovProcess process, ComponentTypes types, StraightPaths straight, Control control) {
        this.process = process;
        this.types = types;
        this.control = control;
        fill(process.start(), process.cursor(), straight);
    }

    /** The value of a state, typical or not. The cursor is moved to it. */
    double valueOf(long[] state, Cursor cursor, StraightPaths straight) {
        cursor.load(state);
        Double known = isTypical(cursor) ? values.get(new StateKey(types.wear(cursor))) : null;
        return known != null ? known : straight.from(state);
    }

    private double fill(long[] state, Cursor cursor, StraightPaths straight) {
        control.check();
        cursor.load(state);
        if (!isTypical(cursor)) {
            return straight.from(state);
        }
        StateKey key = new StateKey(types.wear(cursor));
        if (values.containsKey(key)) {
            return values.getOrDefault(key, 0.0);
        } else if (values.size() > MAX_STATES) {
            throw new Unsuitable("there are more than " + MAX_STATES + " states in which nothing is being repaired");
        }
        // Wear that belongs to no type leads back to this entry, and then counts as running straight.
        values.put(key, straight.from(state));
        double exit = 0;
        double sum = 0;
        for (int move = 0; move < cursor.moves(); move++) {
            long[] target = new long[state.length];
            cursor.target(move, target);
            double rate = cursor.rate(move);
            exit += rate;
            sum += rate * fill(target, cursor, straight);
            cursor.load(state);
        }
        values.put(key, sum / exit);
        return sum / exit;
    }

    /**
     * The rate of system failure that the paths predict: their probability in a busy cycle over its length. With more
     * than one typical state both are means over cycles from one entry into the set to the next (equation 11).
     */
    double failureRate(StraightPaths straight) {
        Cursor cursor = process.cursor();
        long[] state = process.start().clone();
        if (values.size() <= 1) {
            return valueOf(state, cursor, straight) * exit(cursor);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        double chances = 0;
        double time = 0;
        boolean inside = false;
        for (int step = 0, cycles = 0; step < MAX_STEPS; step++) {
            control.check();
            cursor.load(state);
            boolean typical = isTypical(cursor);
            if (typical && !inside) {
                if (cycles++ == CYCLES) {
                    break;
                }
                chances += valueOf(state.clone(), cursor, straight);
            }
            inside = typical;
            if (cursor.moves() == 0) {
                state = process.start().clone();
            } else {
                time += cursor.kind() == StateKind.DRAW ? 0 : 1 / exit(cursor);
                cursor.target(naturalMove(cursor, random), state);
            }
        }
        return chances / time;
    }

    private static int naturalMove(Cursor cursor, SplittableRandom random) {
        double point = random.nextDouble() * exit(cursor);
        int move = 0;
        for (; move + 1 < cursor.moves() && point >= cursor.rate(move); move++) {
            point -= cursor.rate(move);
        }
        return move;
    }

    private static double exit(Cursor cursor) {
        return IntStream.range(0, cursor.moves()).mapToDouble(cursor::rate).sum();
    }

    private static boolean isTypical(Cursor cursor) {
        for (int move = 0; move < cursor.moves(); move++) {
            if (!cursor.isFailure(move)) {
                return false;
            }
        }
        return cursor.kind() == StateKind.UP && cursor.moves() > 0;
    }
}
