package org.rarefault.ioimc;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The immediate steps that follow one cause. Maximal progress holds: no time passes while any is left. They are taken
 * by rank, and only the listeners of an output are woken.
 */
final class Cascade {
    /** Far more steps for each automaton than a cascade without a cycle takes. */
    private static final int STEPS_PER_AUTOMATON = 64;

    /** Why a cascade has halted. */
    enum Halt {
        SETTLED,
        /** The next step is a random choice. */
        DRAW,
        /** The next step is one of several, or tentative. */
        CHOICE,
        VETO,
        /** It has gone on for so long that it may be going round in a circle. */
        LONG
    }

    /** One way to go on. */
    record Option(int automaton, Step step, int alternative) {}

    final Configuration configuration;

    private final Wiring wiring;
    private final boolean byOrder;
    private final Agenda agenda = new Agenda();
    private boolean vetoed;

    /** @param byOrder whether the first of several options is taken without asking */
    Cascade(Wiring wiring, boolean byOrder) {
        this.wiring = wiring;
        this.byOrder = byOrder;
        configuration = new Configuration(wiring);
    }

    void load(long[] state) {
        configuration.load(state);
        reset();
    }

    /** Goes back to the loaded state. */
    void reset() {
        configuration.revert();
        agenda.clear();
        vetoed = false;
    }

    /** Finds the steps of a state that was stored in the middle of a cascade. */
    void wakeAll() {
        for (int automaton = 0; automaton < wiring.automata.length; automaton++) {
            wake(automaton);
        }
    }

    void expire(int automaton, int delay) {
        wiring.automata[automaton].expire(configuration.localsOf(automaton), delay);
        configuration.markChanged(automaton);
        wake(automaton);
        for (int waiting : wiring.tentative) {
            wake(waiting);
        }
    }

    void take(int automaton, Step step, int alternative) {
        int output = wiring.automata[automaton].take(configuration.localsOf(automaton), step, alternative);
        configuration.markChanged(automaton);
        wake(automaton);
        vetoed |= output == Automaton.VETO;
        if (output >= 0) {
            int[] listeners = wiring.listeners(automaton, output);
            for (int i = 0; i < listeners.length; i += 2) {
                Locals locals = configuration.localsOf(listeners[i]);
                wiring.automata[listeners[i]].receive(locals, listeners[i + 1]);
                if (locals.hasChanged()) {
                    configuration.markChanged(listeners[i]);
                    wake(listeners[i]);
                }
            }
        }
    }

    /** Takes steps for as long as there is just one way to go on. */
    Halt run() {
        for (long left = (long) STEPS_PER_AUTOMATON * wiring.automata.length; !vetoed; left--) {
            Step step = firstStep();
            if (step == null) {
                return Halt.SETTLED;
            } else if (left == 0) {
                return Halt.LONG;
            } else if (step.kind() == Step.Kind.DRAW) {
                return Halt.DRAW;
            } else if (step.kind() == Step.Kind.TENTATIVE) {
                return Halt.CHOICE;
            }
            int automaton = agenda.firstAutomaton();
            agenda.removeFirst();
            if (step.kind() == Step.Kind.CONTESTED && !byOrder && hasRival(automaton, step)) {
                agenda.add(step.rank(), automaton);
                return Halt.CHOICE;
            }
            take(automaton, step, 0);
        }
        return Halt.VETO;
    }

    /** The ways to go on, first things first. It uses up the agenda. */
    List<Option> options() {
        List<Option> options = new ArrayList<>();
        for (Step step = firstStep(); step != null; step = firstStep()) {
            if (!options.isEmpty() && step.rank() != options.get(0).step.rank()) {
                break;
            }
            int automaton = agenda.firstAutomaton();
            agenda.removeFirst();
            if (step.kind() != Step.Kind.TENTATIVE && (byOrder || step.kind() != Step.Kind.CONTESTED)) {
                return List.of(new Option(automaton, step, 0));
            }
            int count = wiring.automata[automaton].alternatives(configuration.localsOf(automaton), step);
            for (int alternative = 0; alternative < count; alternative++) {
                options.add(new Option(automaton, step, alternative));
            }
        }
        return options;
    }

    private boolean hasRival(int automaton, Step step) {
        Step other = firstStep();
        return other != null && other.rank() == step.rank()
                || wiring.automata[automaton].alternatives(configuration.localsOf(automaton), step) > 1;
    }

    /** The step of the first entry of the agenda, after dropping entries that are out of date. */
    private @Nullable Step firstStep() {
        while (!agenda.isEmpty()) {
            Step step = stepOf(agenda.firstAutomaton());
            if (step != null && step.rank() == agenda.firstRank()) {
                return step;
            }
            agenda.removeFirst();
        }
        return null;
    }

    private void wake(int automaton) {
        Step step = stepOf(automaton);
        if (step != null) {
            agenda.add(step.rank(), automaton);
        }
    }

    @Nullable
    Step stepOf(int automaton) {
        return wiring.automata[automaton].next(configuration.localsOf(automaton));
    }
}
