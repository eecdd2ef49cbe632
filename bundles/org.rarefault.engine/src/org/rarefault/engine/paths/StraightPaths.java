package org.rarefault.engine.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.process.Unsuitable;

/**
 * The probability of the straight paths from a state: those that reach system failure by failures of one component
 * type, with no repair in between (equation 9 of the paper that {@link PathIs} cites). For use by one thread.
 */
final class StraightPaths {
    private static final int MAX_STATES_PER_TYPE = 20_000;
    private static final int MAX_REMEMBERED = 200_000;

    /** The search recurses along a path. */
    private static final int MAX_LENGTH = 1000;

    private final ComponentTypes types;
    private final Cursor cursor;
    private final Map<StateKey, Double> remembered;
    private final Map<StateKey, Double> ofType = new HashMap<>();

    /** @param remembered the sums that any thread has worked out */
    StraightPaths(MarkovProcess process, ComponentTypes types, Map<StateKey, Double> remembered) {
        this.types = types;
        this.cursor = process.cursor();
        this.remembered = remembered;
    }

    /** The sum over all types; 1 for a failed state. It may keep the words of the state. */
    double from(long[] state) {
        StateKey key = new StateKey(state);
        Double known = remembered.get(key);
        if (known != null) {
            return known;
        }
        double sum = 0;
        for (int type = 0; type < types.count() && sum < 1; type++) {
            ofType.clear();
            sum = Math.min(1, sum + from(state, type, 0));
        }
        if (remembered.size() < MAX_REMEMBERED) {
            remembered.put(key, sum);
        }
        return sum;
    }

    private double from(long[] state, int type, int length) {
        cursor.load(state);
        if (cursor.kind() == StateKind.DOWN) {
            return 1;
        }
        StateKey key = new StateKey(state);
        if (ofType.containsKey(key)) {
            return ofType.getOrDefault(key, 0.0);
        } else if (ofType.size() > MAX_STATES_PER_TYPE || length > MAX_LENGTH) {
            throw new Unsuitable("one group of components has too many straight paths to failure");
        }
        ofType.put(key, 0.0);
        boolean draw = cursor.kind() == StateKind.DRAW;
        boolean merges = !draw && types.isCounted(type);
        double exit = 0;
        List<long[]> targets = new ArrayList<>();
        double[] rates = new double[cursor.moves()];
        for (int move = 0; move < rates.length; move++) {
            exit += cursor.rate(move);
            if (draw || cursor.isFailure(move) && types.includes(type, cursor, move)) {
                if (!merges || targets.isEmpty()) {
                    targets.add(new long[state.length]);
                    cursor.target(move, targets.get(targets.size() - 1));
                }
                rates[targets.size() - 1] += cursor.rate(move);
            }
        }
        double sum = 0;
        for (int i = 0; i < targets.size(); i++) {
            sum += rates[i] / exit * from(targets.get(i), type, length + 1);
        }
        ofType.put(key, sum);
        return sum;
    }
}
