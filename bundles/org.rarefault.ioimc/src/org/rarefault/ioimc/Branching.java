package org.rarefault.ioimc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rarefault.engine.graph.Components;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.StateKind;

/**
 * Follows every way in which a cascade can go on, and finds where each ends: the bottom strongly connected components
 * of the graph of immediate steps (Ruijters et al., "Rare event simulation for dynamic fault trees", 2019, section
 * 4.2).
 */
final class Branching {
    private static final int MAX_STATES = 50_000;

    /** A state at which a cascade has halted. */
    private record Point(long[] state, Cascade.Halt halt) {}

    private final Wiring wiring;
    private final Cascade cascade;
    private final Composition.Rules rules;
    private final boolean sorts;
    private final List<Point> points = new ArrayList<>();
    private final Map<StateKey, Integer> index = new HashMap<>();
    private final Set<String> choices = new LinkedHashSet<>();
    private final Set<String> actors = new LinkedHashSet<>();
    private boolean vetoed;
    private boolean tentative;

    /** Takes over a cascade that has halted for want of a single way to go on. */
    Branching(Wiring wiring, Cascade cascade, Composition.Rules rules, boolean sorts) {
        this.wiring = wiring;
        this.cascade = cascade;
        this.rules = rules;
        this.sorts = sorts;
        record(Cascade.Halt.CHOICE);
    }

    /**
     * The distinct states in which the cascade can end, that of the first options first; none if every way is vetoed.
     *
     * @throws Open if it can go on for ever, or if only some ways are vetoed
     */
    List<long[]> outcomes() {
        List<int[]> successors = new ArrayList<>();
        for (int point = 0; point < points.size(); point++) {
            if (points.size() > MAX_STATES) {
                throw new Open("There are too many orders to compare for simultaneous actions: " + choices());
            }
            successors.add(successorsOf(point));
        }
        Components components = new Components(successors.toArray(new int[0][]));
        Set<StateKey> ends = new LinkedHashSet<>();
        for (int point : components.order()) {
            int component = components.of(point);
            if (components.isBottom(component) && components.isCyclic(component)) {
                throw new Open("The model is ill-defined: " + Wording.list(actors) + " can go on acting without end,"
                        + " while no time passes.");
            } else if (components.isBottom(component) && points.get(point).halt != Cascade.Halt.VETO) {
                cascade.load(points.get(point).state);
                if (sorts) {
                    cascade.configuration.sort(true);
                }
                ends.add(new StateKey(cascade.configuration.packed()));
            }
        }
        if (vetoed && (tentative || !ends.isEmpty())) {
            throw new Open("The order of simultaneous actions decides whether a failure is forbidden: " + choices());
        }
        return ends.stream().map(StateKey::words).toList();
    }

    /** The options between which there was a choice, for a message. */
    String choices() {
        return Wording.list(choices, ", or ") + ".";
    }

    private int[] successorsOf(int number) {
        Point point = points.get(number);
        if (point.halt != Cascade.Halt.CHOICE && point.halt != Cascade.Halt.LONG) {
            return new int[0];
        }
        cascade.load(point.state);
        cascade.wakeAll();
        List<Cascade.Option> options = cascade.options();
        boolean mayWait = !options.isEmpty() && options.get(0).step().kind() == Step.Kind.TENTATIVE;
        tentative |= mayWait;
        if (mayWait && rules.stopsAtFailure() && rules.classifier().apply(cascade.configuration) == StateKind.DOWN) {
            return new int[0];
        }
        IntStream.Builder successors = IntStream.builder();
        for (Cascade.Option option : options) {
            Cascade.Halt halt = follow(option, options.size() > 1);
            if (halt != Cascade.Halt.VETO || !mayWait) {
                vetoed |= halt == Cascade.Halt.VETO;
                successors.add(record(halt));
                if (rules.byOrder()) {
                    break;
                }
            }
        }
        return successors.build().toArray();
    }

    private Cascade.Halt follow(Cascade.Option option, boolean oneOfSeveral) {
        cascade.reset();
        Automaton automaton = wiring.automata[option.automaton()];
        actors.add('"' + automaton.name() + '"');
        if (oneOfSeveral) {
            Locals locals = cascade.configuration.localsOf(option.automaton());
            choices.add(automaton.describeStep(locals, option.step(), option.alternative()));
        }
        cascade.wakeAll();
        cascade.take(option.automaton(), option.step(), option.alternative());
        return cascade.run();
    }

    private int record(Cascade.Halt halt) {
        long[] state = cascade.configuration.packed();
        if (halt == Cascade.Halt.VETO) {
            points.add(new Point(state, halt));
            return points.size() - 1;
        }
        return index.computeIfAbsent(new StateKey(state), key -> {
            points.add(new Point(state, halt));
            return points.size() - 1;
        });
    }
}
