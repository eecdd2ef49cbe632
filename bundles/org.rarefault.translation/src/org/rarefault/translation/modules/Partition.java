package org.rarefault.translation.modules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Disjoint sets of numbers, which costs nothing for the numbers that it never sees. */
final class Partition {
    private final Map<Integer, Integer> parent = new HashMap<>();

    void join(int one, int other) {
        int root = root(one);
        int otherRoot = root(other);
        if (root != otherRoot) {
            parent.put(Math.max(root, otherRoot), Math.min(root, otherRoot));
        }
    }

    /** Some numbers sorted into their sets, in the given order and with any repetitions. */
    Collection<List<Integer>> classes(List<Integer> numbers) {
        Map<Integer, List<Integer>> classes = new LinkedHashMap<>();
        for (int number : numbers) {
            classes.computeIfAbsent(root(number), key -> new ArrayList<>()).add(number);
        }
        return classes.values();
    }

    private int root(int number) {
        int root = number;
        for (int above = above(root); above != root; above = above(root)) {
            // Skipping every other step keeps the paths short.
            int next = above(above);
            parent.put(root, next);
            root = next;
        }
        return root;
    }

    private int above(int number) {
        return parent.getOrDefault(number, number);
    }
}
