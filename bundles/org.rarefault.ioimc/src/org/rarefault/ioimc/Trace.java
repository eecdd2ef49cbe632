package org.rarefault.ioimc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.engine.process.StateKey;

/** Finds a short history from the start to a state, for a message. */
final class Trace {
    private static final int MAX_STATES = 50_000;

    /** Each variable that still differs counts as this many steps, which draws the search toward the goal. */
    private static final int GREED = 2;

    private record Visit(long[] state, @Nullable Visit previous, int move, int depth, int estimate) {}

    private Trace() {}

    /** The clauses that lead to a state; if the search fails, one that describes the state. */
    static List<String> to(long[] goal, Composition composition) {
        // Without sorting, the names in the history stay those of the parts that they began as.
        CompositionCursor cursor = new CompositionCursor(composition, false, (ends, description) -> {});
        Configuration wanted = new Configuration(composition.wiring);
        wanted.load(goal);
        PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingInt(Visit::estimate));
        open.add(new Visit(composition.start(), null, 0, 0, 0));
        Set<StateKey> seen = new HashSet<>(Set.of(new StateKey(composition.start())));
        Configuration reached = new Configuration(composition.wiring);
        while (!open.isEmpty() && seen.size() < MAX_STATES) {
            Visit visit = open.remove();
            if (Arrays.equals(visit.state, goal)) {
                return clauses(visit, cursor);
            }
            cursor.load(visit.state);
            for (int move = 0; move < cursor.moves(); move++) {
                long[] target = new long[goal.length];
                if (cursor.tryTarget(move, target) && seen.add(new StateKey(target))) {
                    reached.load(target);
                    int estimate = visit.depth + 1 + GREED * differences(reached.values, wanted.values);
                    open.add(new Visit(target, visit, move, visit.depth + 1, estimate));
                }
            }
        }
        return List.of("in time " + composition.describe(goal));
    }

    private static int differences(int[] left, int[] right) {
        int count = 0;
        for (int i = 0; i < left.length; i++) {
            count += Math.abs(left[i] - right[i]);
        }
        return count;
    }

    private static List<String> clauses(Visit last, CompositionCursor cursor) {
        List<String> clauses = new ArrayList<>();
        Visit visit = last;
        for (Visit previous = last.previous; previous != null; previous = previous.previous) {
            cursor.load(previous.state);
            clauses.add(cursor.describe(visit.move));
            visit = previous;
        }
        Collections.reverse(clauses);
        return clauses;
    }
}
