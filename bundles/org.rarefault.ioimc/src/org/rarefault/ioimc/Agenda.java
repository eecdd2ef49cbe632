package org.rarefault.ioimc;

import java.util.Arrays;

/** Automata that may have a step to take, by rank and then by number: a binary heap that allocates nothing. */
final class Agenda {
    private long[] heap = new long[16];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    int firstRank() {
        return (int) (heap[0] >>> Integer.SIZE);
    }

    int firstAutomaton() {
        return (int) heap[0];
    }

    void add(int rank, int automaton) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long entry = (long) rank << Integer.SIZE | automaton;
        int at = size++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    /** Removes the first entry and all its copies. */
    void removeFirst() {
        long first = heap[0];
        while (size > 0 && heap[0] == first) {
            long entry = heap[--size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                if (child + 1 < size && heap[child + 1] < heap[child]) {
                    child++;
                }
                if (heap[child] >= entry) {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = entry;
        }
    }
}
