package org.rarefault.translation.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.rarefault.engine.graph.Bdd;
import org.rarefault.engine.graph.Diagram;
import org.rarefault.engine.guided.Focusing;
import org.rarefault.engine.process.Trajectory;
import org.rarefault.ioimc.CompositionTrajectory;
import org.rarefault.ioimc.Variables;
import org.rarefault.translation.automata.Announcing;
import org.rarefault.translation.automata.EventAutomaton;
import org.rarefault.translation.automata.VoteAutomaton;

/** One way in which a tree fails, valued as the product of the futures of its leaves. */
public final class TreeLens implements Focusing.Lens {
    private final TreeFocusing focusing;
    private final CompositionTrajectory trajectory;
    private final Preview preview;
    private final int times;

    /** The chosen parts: split gates and leaves, in the order in which they were met. */
    private final Ints parts = new Ints();

    private final Ints gates = new Ints();
    private final Ints leaves = new Ints();
    private final Ints events = new Ints();

    /** The events of the focus and their schedules, and for each the index of its leaf; -1 for a schedule. */
    private final Ints movers = new Ints();

    private final Ints leafOfMover = new Ints();
    private final BitSet isMover = new BitSet();
    private final Ints moves = new Ints();
    private final IntConsumer chooser = parts::add;
    private final List<Diagram> diagrams = new ArrayList<>();
    private double[] futures = {};
    private double[] nodes = {};
    private double[] valuesAfter = {};
    private final double[] product;
    private final double[] changed;
    private double expected;
    private double value;
    private double patience;
    private long lookedAt;

    TreeLens(TreeFocusing focusing, CompositionTrajectory trajectory) {
        this.focusing = focusing;
        this.trajectory = trajectory;
        preview = new Preview(trajectory, focusing);
        times = focusing.grid.size();
        product = new double[times];
        changed = new double[times];
    }

    @Override
    public Trajectory trajectory() {
        return trajectory;
    }

    @Override
    public double choose(SplittableRandom random) {
        for (int i = 0; i < movers.size; i++) {
            isMover.clear(movers.values[i]);
        }
        parts.size = 0;
        gates.size = 0;
        leaves.size = 0;
        events.size = 0;
        movers.size = 0;
        leafOfMover.size = 0;
        diagrams.clear();
        expected = 1;
        lookedAt = -1;
        Ways ways = focusing.ways;
        parts.add(focusing.tree.target());
        for (int i = 0; i < parts.size; i++) {
            int part = parts.values[i];
            if (ways.isSplit(part)) {
                gates.add(part);
                ways.choose(part, random, chooser);
            } else {
                expected *= ways.weight(part);
                addLeaf(part);
            }
        }
        return ways.weight(focusing.tree.target()) / expected;
    }

    private void addLeaf(int leaf) {
        for (int event : focusing.ways.events(leaf)) {
            events.add(event);
            addMover(event, leaves.size);
            for (int schedule : focusing.schedules[event]) {
                addMover(schedule, -1);
            }
        }
        leaves.add(leaf);
        diagrams.add(Objects.requireNonNull(focusing.diagrams.get(leaf)));
    }

    private void addMover(int automaton, int leaf) {
        if (!isMover.get(automaton)) {
            isMover.set(automaton);
            movers.add(automaton);
            leafOfMover.add(leaf);
        }
    }

    /** Roughly how often all the leaves that are single events are within one step of leaving calm. */
    double readiness() {
        double readiness = 1;
        for (int i = 0; i < leaves.size; i++) {
            readiness /= Math.max(1, focusing.uncalm[leaves.values[i]]);
        }
        return readiness;
    }

    @Override
    public double expected() {
        return expected;
    }

    @Override
    public boolean isCalm() {
        return isCalm(trajectory);
    }

    private boolean isCalm(Variables state) {
        for (int i = 0; i < events.size; i++) {
            if (state.get(events.values[i], EventAutomaton.LEVEL) >= focusing.uncalm[events.values[i]]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double share() {
        for (int i = 0; i < leaves.size; i++) {
            if (trajectory.get(leaves.values[i], Announcing.SHOWN) == 0) {
                return 0;
            }
        }
        double share = 1;
        for (int i = 0; i < gates.size; i++) {
            int failed = trajectory.get(gates.values[i], VoteAutomaton.FAILED_INPUTS);
            int needed = focusing.ways.threshold(gates.values[i]);
            for (int spare = 1; spare <= failed - needed; spare++) {
                share *= (double) spare / (needed + spare);
            }
        }
        return share;
    }

    @Override
    public int look() {
        for (int i = 0; i < movers.size; i++) {
            if (trajectory.changedAt(movers.values[i]) > lookedAt) {
                revalue();
                lookedAt = trajectory.version();
            }
        }
        return moves.size;
    }

    @Override
    public int move(int index) {
        return moves.values[index];
    }

    @Override
    public boolean includes(int move) {
        return isMover.get(trajectory.automaton(move));
    }

    @Override
    public boolean disturbs(int index) {
        int automaton = trajectory.automaton(move(index));
        return focusing.uncalm[automaton] > 0
                && move(index) - trajectory.firstMove(automaton) == EventAutomaton.WEAR
                && trajectory.get(automaton, EventAutomaton.LEVEL) + 1 == focusing.uncalm[automaton];
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueAfter(int index) {
        return valuesAfter[index];
    }

    @Override
    public double patience() {
        return patience;
    }

    private void revalue() {
        if (futures.length < leaves.size * times) {
            futures = new double[2 * leaves.size * times];
        }
        for (int leaf = 0; leaf < leaves.size; leaf++) {
            forecast(leaf, trajectory, futures, leaf * times);
        }
        value = valueWith(trajectory, leaves.size);
        patience = 0;
        moves.size = 0;
        double ownPace = 0;
        for (int i = 0; i < movers.size; i++) {
            int automaton = movers.values[i];
            if (focusing.patience[automaton] > patience
                    && trajectory.get(automaton, Announcing.SHOWN) != 0
                    && trajectory.get(automaton, EventAutomaton.REPAIRING) == 0) {
                patience = focusing.patience[automaton];
            }
            for (int move = trajectory.firstMove(automaton); move < trajectory.firstMove(automaton + 1); move++) {
                if (trajectory.rate(move) > 0) {
                    ownPace += trajectory.rate(move);
                    preview.after(automaton, move - trajectory.firstMove(automaton));
                    addMove(move, isCalm(preview) ? 0 : valueWith(preview, leafOfMover.values[i]));
                }
            }
        }
        patience = Math.max(0, patience - ownPace);
    }

    private void addMove(int move, double after) {
        if (moves.size == valuesAfter.length) {
            valuesAfter = Arrays.copyOf(valuesAfter, 2 * moves.size + 1);
        }
        valuesAfter[moves.size] = after;
        moves.add(move);
    }

    /** The value in a state that differs from the present one in one leaf; -1 if it may in all. */
    private double valueWith(Variables state, int differing) {
        System.arraycopy(focusing.grid.weights(), 0, product, 0, times);
        for (int leaf = 0; leaf < leaves.size; leaf++) {
            boolean differs = differing < 0 || differing == leaf;
            if (differs) {
                forecast(leaf, state, changed, 0);
            }
            for (int time = 0; time < times; time++) {
                product[time] *= differs ? changed[time] : futures[leaf * times + time];
            }
        }
        double sum = 0;
        for (double term : product) {
            sum += term;
        }
        return sum;
    }

    /** Writes the chance that a leaf is failed at each time of the grid. */
    private void forecast(int leaf, Variables state, double[] into, int at) {
        Diagram diagram = diagrams.get(leaf);
        if (nodes.length < diagram.size() * times) {
            nodes = new double[diagram.size() * times];
            Arrays.fill(nodes, Bdd.TRUE * times, (Bdd.TRUE + 1) * times, 1);
        }
        for (int node = Bdd.TRUE + 1; node < diagram.size(); node++) {
            focusing.forecasts[diagram.variable()[node]]
                    .from(state, 0)
                    .mix(nodes, diagram.high()[node] * times, diagram.low()[node] * times, node * times);
        }
        System.arraycopy(nodes, diagram.root() * times, into, at, times);
    }

    /** A list that is refilled for every run, and so must not allocate. */
    private static final class Ints {
        int[] values = new int[16];
        int size;

        void add(int value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = value;
        }
    }
}
