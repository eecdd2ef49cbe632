package org.rarefault.analysis.properties;

import java.util.Arrays;

/** Everything that the interpreter remembers about a tree: a few small numbers for each node. */
final class State {
    enum Slot {
        /** How the node looks to its parents. */
        FAILED,
        /** The wear steps of an event, the phase of a schedule, or the mark of a {@code pand}. */
        COUNT,
        /** An event that {@code prob} has spared. */
        IMMUNE,
        /** An event that fails as soon as it is allowed to. */
        DUE,
        /** An event under repair, or a crew that has come. */
        REPAIRING,
        /** The place of an event in the queue of its crew, from 1. */
        PLACE,
        /** The input that a spare gate uses, from 1. */
        USING,
        /** A dependency whose trigger is failed and whose draw is made. */
        DRAWN,
        /**
         * A dependency that acts, a priority gate that its inputs have failed, or an inspection that has something to
         * find.
         */
        FIRED
    }

    private static final int SLOTS = Slot.values().length;

    private final Tree tree;
    private final int[] values;

    State(Tree tree) {
        this(tree, new int[SLOTS * tree.nodes.size()]);
    }

    private State(Tree tree, int[] values) {
        this.tree = tree;
        this.values = values;
    }

    State copy() {
        return new State(tree, values.clone());
    }

    int get(Slot slot, String name) {
        return values[tree.position(name) * SLOTS + slot.ordinal()];
    }

    boolean is(Slot slot, String name) {
        return get(slot, name) != 0;
    }

    void set(Slot slot, String name, int value) {
        values[tree.position(name) * SLOTS + slot.ordinal()] = value;
    }

    void set(Slot slot, String name, boolean value) {
        set(slot, name, value ? 1 : 0);
    }

    boolean failed(String name) {
        return is(Slot.FAILED, name);
    }

    /** An event's own condition, whatever it depends on. */
    boolean broken(String event) {
        return get(Slot.COUNT, event) == ((Node.Event) tree.node(event)).phases();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State state && Arrays.equals(values, state.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
