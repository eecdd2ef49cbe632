package org.rarefault.ioimc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A finished network in flat arrays. */
final class Wiring {
    private static final int[] NOBODY = {};

    final Automaton[] automata;
    final Layout layout;
    final Symmetry symmetry;

    /** The automata that have delays. */
    final int[] timed;

    /** The automata that make random choices. */
    final int[] drawing;

    /** The automata whose steps can still be waiting in a settled state. */
    final int[] tentative;

    final boolean vetoes;

    /** For each automaton and output, its listeners as pairs of automaton and input. */
    private final int[][][] listeners;

    Wiring(Network network) {
        automata = network.automata.toArray(new Automaton[0]);
        layout = new Layout(network.automata);
        symmetry = new Symmetry(network.symmetries, layout);
        timed = select(automaton -> automaton.delays() > 0);
        drawing = select(automaton -> automaton.has(Step.Kind.DRAW));
        tentative = select(automaton -> automaton.has(Step.Kind.TENTATIVE));
        vetoes = select(automaton -> automaton.has(Step.Kind.CHECK)).length > 0;
        listeners = new int[automata.length][0][];
        List<Network.Wire> wires = new ArrayList<>(network.wires);
        wires.sort(Comparator.comparingInt(Network.Wire::from).thenComparingInt(wire -> -wire.output()));
        for (int first = 0, end = 0; first < wires.size(); first = end) {
            Network.Wire wire = wires.get(first);
            while (end < wires.size()
                    && wires.get(end).from() == wire.from()
                    && wires.get(end).output() == wire.output()) {
                end++;
            }
            if (listeners[wire.from()].length == 0) {
                listeners[wire.from()] = new int[wire.output() + 1][0];
            }
            int[] pairs = new int[2 * (end - first)];
            for (int i = first; i < end; i++) {
                pairs[2 * (i - first)] = wires.get(i).to();
                pairs[2 * (i - first) + 1] = wires.get(i).input();
            }
            listeners[wire.from()][wire.output()] = pairs;
        }
    }

    int[] listeners(int automaton, int output) {
        return output < listeners[automaton].length ? listeners[automaton][output] : NOBODY;
    }

    private int[] select(Predicate<Automaton> wanted) {
        return IntStream.range(0, automata.length)
                .filter(index -> wanted.test(automata[index]))
                .toArray();
    }
}
