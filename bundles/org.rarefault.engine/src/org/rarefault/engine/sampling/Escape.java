package org.rarefault.engine.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rarefault.engine.graph.Components;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.run.Control;

/**
 * Searches a process that stops at failure for a state from which it can never fail. Any such state, however rare,
 * makes the mean time to failure infinite, so sampling cannot be left to find it.
 */
public final class Escape {
    private Escape() {}

    /**
     * Returns true if there is no such state, and false if the limit of states was reached first.
     *
     * @throws Trapped if there is one
     */
    public static boolean isRuledOut(MarkovProcess process, int stateLimit, Control control) {
        Cursor cursor = process.cursor();
        List<long[]> states = new ArrayList<>(List.of(process.start()));
        Map<StateKey, Integer> index = new HashMap<>(Map.of(new StateKey(process.start()), 0));
        List<int[]> successors = new ArrayList<>();
        while (successors.size() < states.size() && states.size() <= stateLimit) {
            control.check();
            long[] state = states.get(successors.size());
            cursor.load(state);
            if (cursor.moves() == 0 && cursor.kind() != StateKind.DOWN) {
                throw new Trapped(process.describe(state));
            }
            int[] targets = new int[cursor.moves()];
            for (int move = 0; move < targets.length; move++) {
                long[] target = new long[state.length];
                cursor.target(move, target);
                targets[move] = index.computeIfAbsent(new StateKey(target), key -> {
                    states.add(target);
                    return states.size() - 1;
                });
            }
            successors.add(targets);
        }
        int[][] graph = new int[states.size()][];
        Arrays.setAll(graph, state -> state < successors.size() ? successors.get(state) : new int[0]);
        Components components = new Components(graph);
        for (int state = 0; state < graph.length; state++) {
            if (graph[state].length > 0 && components.isBottom(components.of(state))) {
                throw new Trapped(process.describe(states.get(state)));
            }
        }
        return successors.size() == states.size();
    }
}
