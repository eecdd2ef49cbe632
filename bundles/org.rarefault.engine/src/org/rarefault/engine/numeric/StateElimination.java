package org.rarefault.engine.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.rarefault.engine.run.Control;

/**
 * Solves the equations of a transient Markov chain by removing one state after another. A pivot is the sum of the
 * rates out of a state, never a difference, so every result has a small relative error however stiff the chain is
 * (Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains", 1985).
 * States go in the order of Markowitz's rule, which keeps the rows short.
 *
 * <p>Add all rates, call {@link #factorise} once, then solve as often as needed.
 */
public final class StateElimination {
    private final int size;
    private final SparseRow[] rows;

    /** For each state, the states that lead to it; once it is removed, with the share that each passes through it. */
    private final SparseRow[] sources;

    private final double[] leak;
    private final double[] pivot;
    private final int[] order;
    private final int[] liveSources;
    private final int[] position;
    private final BitSet removed = new BitSet();
    private int trap = -1;

    public StateElimination(int size) {
        this.size = size;
        rows = new SparseRow[size];
        sources = new SparseRow[size];
        for (int state = 0; state < size; state++) {
            rows[state] = new SparseRow();
            sources[state] = new SparseRow();
        }
        leak = new double[size];
        pivot = new double[size];
        order = new int[size];
        liveSources = new int[size];
        position = new int[size];
        Arrays.fill(position, -1);
    }

    /** Adds a rate between two states. Parallel rates add up, and a loop changes nothing. */
    public void addRate(int from, int to, double rate) {
        if (from != to) {
            rows[from].add(to, rate);
        }
    }

    /** Adds a rate at which the chain ends. */
    public void addLeak(int from, double rate) {
        leak[from] += rate;
    }

    /** Removes all states, unless that takes more than the given number of multiplications. */
    public boolean factorise(long maxWork, Control control) {
        PriorityQueue<Long> cheapest = new PriorityQueue<>();
        for (int state = 0; state < size; state++) {
            mergeParallelRates(state);
        }
        for (int state = 0; state < size; state++) {
            cheapest.add(key(state));
        }
        long work = 0;
        int done = 0;
        while (done < size) {
            long key = cheapest.remove();
            int state = (int) key;
            if (removed.get(state)) {
                continue;
            } else if (key(state) > key) {
                cheapest.add(key(state));
                continue;
            }
            order[done++] = state;
            work += remove(state);
            if (work > maxWork) {
                return false;
            }
            control.check();
            // Keys that have risen are corrected when they surface; those that may have fallen are added anew.
            for (SparseRow neighbours : List.of(rows[state], sources[state])) {
                for (int i = 0; i < neighbours.size; i++) {
                    cheapest.add(key(neighbours.columns[i]));
                }
            }
        }
        return true;
    }

    private long key(int state) {
        return Math.min((long) liveSources[state] * rows[state].size, Integer.MAX_VALUE) << Integer.SIZE | state;
    }

    private void mergeParallelRates(int state) {
        SparseRow given = rows[state];
        rows[state] = new SparseRow();
        addTo(state, given, 1);
        forgetPositions(rows[state]);
    }

    private long remove(int state) {
        SparseRow row = rows[state];
        removed.set(state);
        pivot[state] = leak[state] + row.sum();
        if (pivot[state] == 0) {
            trap = state;
        }
        for (int i = 0; i < row.size; i++) {
            liveSources[row.columns[i]]--;
        }
        SparseRow candidates = sources[state];
        SparseRow shares = new SparseRow();
        long work = 0;
        for (int i = 0; i < candidates.size; i++) {
            int source = candidates.columns[i];
            if (!removed.get(source)) {
                work += rows[source].size + row.size;
                shares.add(source, bypass(source, state));
            }
        }
        sources[state] = shares;
        return work;
    }

    /** Replaces the rate from a source to a state by rates to wherever the state leads. */
    private double bypass(int source, int state) {
        SparseRow row = rows[source];
        double rate = 0;
        for (int i = row.size - 1; i >= 0; i--) {
            if (row.columns[i] == state) {
                rate = row.values[i];
                row.remove(i);
                break;
            }
        }
        if (pivot[state] == 0) {
            leak[source] += rate;
            return 0;
        }
        for (int i = 0; i < row.size; i++) {
            position[row.columns[i]] = i;
        }
        double share = rate / pivot[state];
        leak[source] += share * leak[state];
        addTo(source, rows[state], share);
        forgetPositions(row);
        return share;
    }

    /** Adds a multiple of some rates to the row of a state, whose positions must be known. */
    private void addTo(int state, SparseRow rates, double factor) {
        SparseRow row = rows[state];
        for (int i = 0; i < rates.size; i++) {
            int target = rates.columns[i];
            if (position[target] >= 0) {
                row.values[position[target]] += factor * rates.values[i];
            } else if (target != state) {
                position[target] = row.size;
                row.add(target, factor * rates.values[i]);
                sources[target].add(state, 0);
                liveSources[target]++;
            }
        }
    }

    private void forgetPositions(SparseRow row) {
        for (int i = 0; i < row.size; i++) {
            position[row.columns[i]] = -1;
        }
    }

    /** A state from which the chain can never end, if there is one. The solutions let the chain end there. */
    public OptionalInt trap() {
        return trap < 0 ? OptionalInt.empty() : OptionalInt.of(trap);
    }

    /** For each state, the expected reward until the chain ends, given the reward per unit of time in each state. */
    public double[] values(double[] rewards) {
        double[] values = rewards.clone();
        for (int state : order) {
            sources[state].addScaledTo(values, values[state]);
        }
        for (int i = size - 1; i >= 0; i--) {
            int state = order[i];
            values[state] = pivot[state] == 0 ? 0 : (values[state] + rows[state].dot(values)) / pivot[state];
        }
        return values;
    }

    /** For each state, the expected time spent in it, given the probability of starting in each state. */
    public double[] occupancy(double[] start) {
        double[] times = start.clone();
        for (int state : order) {
            times[state] = pivot[state] == 0 ? 0 : times[state] / pivot[state];
            rows[state].addScaledTo(times, times[state]);
        }
        for (int i = size - 1; i >= 0; i--) {
            times[order[i]] += sources[order[i]].dot(times);
        }
        return times;
    }
}
