package org.rarefault.translation.automata;

import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Automaton;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/** A mutex restriction. It vetoes whatever would leave two of its inputs failed. */
public record MutexAutomaton(String name, int inputs, Step check) implements Automaton {
    private static final int FAILED_INPUTS = 0;

    public MutexAutomaton(String name, int inputs, int rank) {
        this(name, inputs, new Step(rank, Step.Kind.CHECK));
    }

    @Override
    public int[] ranges() {
        return new int[] {inputs + 1};
    }

    @Override
    public void receive(Locals locals, int port) {
        locals.add(FAILED_INPUTS, Signal.of(port) == Signal.FAILED ? 1 : -1);
    }

    @Override
    public @Nullable Step next(Locals locals) {
        return locals.get(FAILED_INPUTS) > 1 ? check : null;
    }

    @Override
    public boolean has(Step.Kind kind) {
        return kind == Step.Kind.CHECK;
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        return VETO;
    }
}
