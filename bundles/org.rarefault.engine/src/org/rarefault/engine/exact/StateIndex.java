package org.rarefault.engine.exact;

import java.util.Arrays;
import org.rarefault.engine.process.StateKey;

/** Numbers packed states in their order of arrival, in flat arrays. */
final class StateIndex {
    private static final int INITIAL_CAPACITY = 8;

    private final int words;
    private long[] states;

    /** Open addressing; a slot holds the number of a state plus one. */
    private int[] slots = new int[2 * INITIAL_CAPACITY];

    private int size;

    StateIndex(int words) {
        this.words = words;
        states = new long[INITIAL_CAPACITY * words];
    }

    int size() {
        return size;
    }

    /** The number of a state, or -1. */
    int find(long[] state) {
        return slots[slot(state, 0)] - 1;
    }

    /** Adds a state that is not there yet. */
    int add(long[] state) {
        if (2 * size == slots.length) {
            states = Arrays.copyOf(states, 2 * size * words);
            slots = new int[4 * size];
            for (int number = 0; number < size; number++) {
                slots[slot(states, number * words)] = number + 1;
            }
        }
        System.arraycopy(state, 0, states, size * words, words);
        slots[slot(state, 0)] = size + 1;
        return size++;
    }

    void copy(int number, long[] into) {
        System.arraycopy(states, number * words, into, 0, words);
    }

    private int slot(long[] array, int from) {
        int mask = slots.length - 1;
        int slot = StateKey.hash(array, from, from + words) & mask;
        while (slots[slot] != 0
                && !Arrays.equals(states, (slots[slot] - 1) * words, slots[slot] * words, array, from, from + words)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
