package org.rarefault.ioimc;

/** The variables of one automaton. */
public final class Locals {
    private final int[] values;
    private int offset;
    private boolean changed;

    /** The variables of an automaton on its own, all 0. */
    public Locals(Automaton automaton) {
        this(new int[automaton.ranges().length]);
    }

    Locals(int[] values) {
        this.values = values;
    }

    public int get(int variable) {
        return values[offset + variable];
    }

    public boolean is(int variable) {
        return values[offset + variable] != 0;
    }

    public void set(int variable, int value) {
        changed |= values[offset + variable] != value;
        values[offset + variable] = value;
    }

    public void set(int variable, boolean value) {
        set(variable, value ? 1 : 0);
    }

    public void add(int variable, int amount) {
        set(variable, get(variable) + amount);
    }

    Locals moveTo(int newOffset) {
        offset = newOffset;
        changed = false;
        return this;
    }

    boolean hasChanged() {
        return changed;
    }
}
