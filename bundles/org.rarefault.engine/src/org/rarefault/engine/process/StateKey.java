package org.rarefault.engine.process;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** A packed state as the key of a map. It does not copy the words. */
public final class StateKey {
    private final long[] words;
    private final int hash;

    public StateKey(long[] words) {
        this.words = words;
        long mixed = 0;
        for (long word : words) {
            mixed = (mixed ^ word) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 29;
        }
        this.hash = (int) ((mixed * 0xBF58476D1CE4E5B9L) >>> 32);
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
