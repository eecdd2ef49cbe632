package org.rarefault.ioimc;

import java.util.BitSet;
import java.util.function.IntConsumer;

/** An unpacked state that remembers what has changed since it was loaded, so that work follows the changes alone. */
final class Configuration implements Variables {
    final int[] values;

    private final Layout layout;
    private final Symmetry symmetry;
    private final long[] loaded;
    private final Locals locals;
    private final boolean[] isChanged;
    private final int[] changed;
    private final BitSet unsorted = new BitSet();
    private final IntConsumer marker = this::markChanged;
    private int changes;

    Configuration(Wiring wiring) {
        layout = wiring.layout;
        symmetry = wiring.symmetry;
        values = new int[layout.variables()];
        loaded = new long[layout.words];
        locals = new Locals(values);
        isChanged = new boolean[wiring.automata.length];
        changed = new int[wiring.automata.length];
    }

    @Override
    public int get(int automaton, int variable) {
        return values[layout.offset[automaton] + variable];
    }

    /** A view that is valid until the next call. Whoever changes it calls {@link #markChanged}. */
    Locals localsOf(int automaton) {
        return locals.moveTo(layout.offset[automaton]);
    }

    void markChanged(int automaton) {
        if (!isChanged[automaton]) {
            isChanged[automaton] = true;
            changed[changes++] = automaton;
        }
    }

    void load(long[] state) {
        revert();
        for (int word = 0; word < loaded.length; word++) {
            if (loaded[word] != state[word]) {
                loaded[word] = state[word];
                layout.unpackWord(word, loaded, values);
            }
        }
    }

    /** Goes back to the loaded state. */
    void revert() {
        while (changes > 0) {
            int automaton = changed[--changes];
            isChanged[automaton] = false;
            layout.unpack(automaton, loaded, values);
        }
    }

    /** Puts interchangeable parts in order: all of them, or those that have changed since a sorted state was loaded. */
    void sort(boolean all) {
        if (symmetry.groups() == 0) {
            return;
        }
        unsorted.set(0, symmetry.groups(), all);
        for (int i = 0; i < changes; i++) {
            for (int group : symmetry.groupsOf(changed[i])) {
                unsorted.set(group);
            }
        }
        for (int group = unsorted.nextSetBit(0); group >= 0; group = unsorted.nextSetBit(group + 1)) {
            symmetry.sort(group, values, marker);
        }
    }

    /** Makes the present state the loaded one, and reports each automaton that has changed. */
    void commit(IntConsumer listener) {
        while (changes > 0) {
            int automaton = changed[--changes];
            isChanged[automaton] = false;
            layout.pack(automaton, values, loaded);
            listener.accept(automaton);
        }
    }

    /** Changes the variables to those of another state, and keeps the loaded one. */
    void assign(long[] state) {
        int[] before = values.clone();
        for (int word = 0; word < state.length; word++) {
            layout.unpackWord(word, state, values);
        }
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != before[variable]) {
                markChanged(layout.owner[variable]);
            }
        }
    }

    long[] loaded() {
        return loaded.clone();
    }

    void pack(long[] into) {
        System.arraycopy(loaded, 0, into, 0, loaded.length);
        for (int i = 0; i < changes; i++) {
            layout.pack(changed[i], values, into);
        }
    }

    long[] packed() {
        long[] state = new long[loaded.length];
        pack(state);
        return state;
    }
}
