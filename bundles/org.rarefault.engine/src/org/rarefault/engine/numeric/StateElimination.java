package org.rarefault.engine.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.rarefault.engine.run.Control;

/**
 * Solves the equations of a transient Markov chain by removing one state after another. A pivot is the sum of the
 * rates out of a state, never a difference, so every result has a small relative error however stiff the chain is
 * (Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains", 1985).
 * States go in the order of Markowitz's rule, which keeps the rows short. Once they are long all the same, the rest
 * is done in a dense matrix.
 *
 * <p>Add all rates, call {@link #factorise} once, then solve as often as needed.
 */
public final class StateElimination {
    private static final int MIN_DENSE = 64;

    /** The rest counts as dense when the cheapest removal touches this share of its matrix. */
    private static final double DENSE_SHARE = 1.0 / 40;

    /** How many dense multiplications, or entries, cost as much as a sparse one. */
    private static final int DENSE_GAIN = 8;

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
    private long work;
    private long entries;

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
        return factorise(maxWork, Long.MAX_VALUE, control);
    }

    /** Like {@link #factorise(long, Control)}, but also gives up beyond a number of stored entries. */
    public boolean factorise(long maxWork, long maxEntries, Control control) {
        PriorityQueue<Long> cheapest = new PriorityQueue<>();
        for (int state = 0; state < size; state++) {
            mergeParallelRates(state);
        }
        for (int state = 0; state < size; state++) {
            cheapest.add(key(state));
        }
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
            double rest = size - done;
            if (rest >= MIN_DENSE && key >>> Integer.SIZE >= DENSE_SHARE * rest * rest) {
                double denseWork = rest * rest * rest / 3 / DENSE_GAIN;
                if (work + denseWork > maxWork || entries + rest * rest / DENSE_GAIN > maxEntries) {
                    return false;
                }
                work += (long) denseWork;
                removeRest(done, control);
                return true;
            }
            order[done++] = state;
            remove(state);
            if (work > maxWork || entries > maxEntries) {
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

    /** Removes the states from some place in the order on, row by row. */
    private void removeRest(int done, Control control) {
        int[] rest =
                IntStream.range(0, size).filter(state -> !removed.get(state)).toArray();
        System.arraycopy(rest, 0, order, done, rest.length);
        double[][] dense = new double[rest.length][rest.length];
        for (int i = 0; i < rest.length; i++) {
            position[rest[i]] = i;
            sources[rest[i]] = new SparseRow();
        }
        for (int i = 0; i < rest.length; i++) {
            int state = rest[i];
            double[] row = dense[i];
            for (int k = 0; k < rows[state].size; k++) {
                row[position[rows[state].columns[k]]] = rows[state].values[k];
            }
            for (int earlier = 0; earlier < i; earlier++) {
                if (row[earlier] > 0) {
                    double share = share(state, rest[earlier], row[earlier]);
                    sources[rest[earlier]].add(state, share);
                    addScaled(row, dense[earlier], share, earlier + 1);
                }
            }
            rows[state] = new SparseRow();
            for (int later = i + 1; later < rest.length; later++) {
                if (row[later] > 0) {
                    rows[state].add(rest[later], row[later]);
                }
            }
            fixPivot(state);
            control.check();
        }
    }

    private static void addScaled(double[] row, double[] other, double factor, int from) {
        for (int i = from; i < row.length; i++) {
            row[i] += factor * other[i];
        }
    }

    private void fixPivot(int state) {
        removed.set(state);
        pivot[state] = leak[state] + rows[state].sum();
        if (pivot[state] == 0) {
            trap = state;
        }
    }

    /**
     * The factor on the row of a removed state that replaces a rate to it. The source takes over its part of the leak.
     */
    private double share(int source, int state, double rate) {
        if (pivot[state] == 0) {
            leak[source] += rate;
            return 0;
        }
        double share = rate / pivot[state];
        leak[source] += share * leak[state];
        return share;
    }

    private void remove(int state) {
        SparseRow row = rows[state];
        fixPivot(state);
        for (int i = 0; i < row.size; i++) {
            liveSources[row.columns[i]]--;
        }
        SparseRow candidates = sources[state];
        SparseRow shares = new SparseRow();
        for (int i = 0; i < candidates.size; i++) {
            int source = candidates.columns[i];
            if (!removed.get(source)) {
                work += rows[source].size + row.size;
                shares.add(source, bypass(source, state));
            }
        }
        sources[state] = shares;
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
        for (int i = 0; i < row.size; i++) {
            position[row.columns[i]] = i;
        }
        double share = share(source, state, rate);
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
                entries++;
            }
        }
    }

    private void forgetPositions(SparseRow row) {
        for (int i = 0; i < row.size; i++) {
            position[row.columns[i]] = -1;
        }
    }

    /** The multiplications that {@link #factorise} has spent. */
    public long work() {
        return work;
    }

    /** The lowest rate out of a state at its removal. Near the end of the range of doubles, digits have been lost. */
    public double smallestPivot() {
        return Arrays.stream(pivot).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * A bound on the relative error of {@link #values}. Each update of a row changes its entries by at most six
     * roundings, and that changes any solution by at most twice as much (O'Cinneide, "Entrywise perturbation theory and
     * error analysis for Markov chains", 1993).
     */
    public double relativeError() {
        double roundings = 0;
        for (int state = 0; state < size; state++) {
            roundings += 12.0 * sources[state].size + rows[state].size + 8;
        }
        return roundings * Math.ulp(1.0) / 2;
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
