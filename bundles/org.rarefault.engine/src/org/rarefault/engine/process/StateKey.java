package org.rarefault.engine.process;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** A packed state as the key of a map. It does not copy the words. */
public final class StateKey {
    private final long[] words;
    private final int hash;

    public StateKey(long[] words) {
        this.words = words;
        this.hash = hash(words, 0, words.length);
    }

    /** The hash of a state that is part of a longer array. */
    public static int hash(long[] array, int from, int to) {
        long mixed = 0;
        for (int i = from; i < to; i++) {
            mixed = (mixed ^ array[i]) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 29;
        }
        return (int) ((mixed * 0xBF58476D1CE4E5B9L) >>> 32);
    }

    public long[] words() {
        return words;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateKey key && Arrays.equals(words, key.words);
    }
}
