package org.rarefault.translation.tree;

import java.util.List;
import java.util.stream.Stream;
import org.rarefault.engine.graph.Components;

/**
 * The order in which simultaneous steps are taken. Events come first, then gates from the bottom up, so that each sees
 * settled inputs; then crews; then whatever fails one by one. Spare gates that share a child have one rank, and so do
 * the parts on a cycle of dependencies.
 */
public final class Ranks {
    /** Passing on activity, and giving up a spare. */
    public static final int AT_ONCE = 0;

    public static final int INITIAL_DRAW = 1;
    public static final int INITIAL_FAILURE = 2;
    public static final int RENEWAL = 3;
    public static final int EVENT = 4;

    /** The steps of one gate, in their order. */
    public enum Turn {
        /** A spare gate moves to a child that is its own. */
        SWITCH,
        CLAIM,
        ACTIVATE,
        ANNOUNCE,
        DRAW,
        /** A gate judges the order of failures. */
        JUDGE,
        CHECK
    }

    private static final int FIRST_GATE = 5;
    private static final int TURNS = Turn.values().length;

    private final Components components;
    private final int size;

    public Ranks(Tree tree) {
        size = tree.size();
        int[][] before = new int[size][];
        for (int id = 0; id < size; id++) {
            Role role = tree.role(id);
            List<Integer> inputs = role instanceof Role.Event || role.isModule() ? List.of() : tree.inputs(id);
            before[id] = Stream.concat(inputs.stream(), tree.rivals(id).stream())
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        components = new Components(before);
    }

    /** The rank of a step of a gate, a dependency or a restriction. */
    public int of(int id, Turn turn) {
        return FIRST_GATE + components.of(id) * TURNS + turn.ordinal();
    }

    /** The rank of a step that a part takes once all gates have settled. */
    public int late(int id, Turn turn) {
        return FIRST_GATE + (size + id) * TURNS + turn.ordinal();
    }

    /** The rank at which events that are bound to fail do so; those whose order can matter go last. */
    public int oneByOne(boolean orderMatters) {
        return FIRST_GATE + 2 * size * TURNS + (orderMatters ? 1 : 0);
    }

    /** Whether a part shares its rank with others. */
    public boolean isOnCycle(int id) {
        return components.isCyclic(components.of(id));
    }

    /** All parts, inputs first wherever cycles allow. */
    public int[] bottomUp() {
        return components.order();
    }
}
