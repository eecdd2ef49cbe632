package org.rarefault.analysis.properties;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The random trees of one test, and a count of what was really compared on them. */
final class Cases {
    /** {@code -Drarefault.properties.scale=20} tries twenty times as many trees. */
    static final int SCALE = Integer.getInteger("rarefault.properties.scale", 1);

    static final int STATE_LIMIT = 400;

    private final long firstSeed;
    private final int size;
    private final Map<String, Integer> counts = new TreeMap<>();

    Cases(long firstSeed, int size) {
        this.firstSeed = firstSeed;
        this.size = size * SCALE;
    }

    int size() {
        return size;
    }

    /** Checks each tree, and reports all that fail. */
    void forEach(BiConsumer<Long, Tree> check) {
        List<String> failures = new ArrayList<>();
        for (long seed = firstSeed; seed < firstSeed + size; seed++) {
            Tree tree = RandomTrees.tree(seed);
            try {
                check.accept(seed, tree);
            } catch (AssertionError failure) {
                failures.add("Seed " + seed + ": " + failure.getMessage() + "\n" + tree);
            }
        }
        assertTrue(String.join("\n", failures), failures.isEmpty());
    }

    void count(String label) {
        counts.merge(label, 1, Integer::sum);
    }

    void assertCounted(String label, double timesPerTree) {
        assertTrue("Too few of " + label + " in " + counts, counts.getOrDefault(label, 0) >= timesPerTree * size);
    }
}
