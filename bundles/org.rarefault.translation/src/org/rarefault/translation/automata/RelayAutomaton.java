package org.rarefault.translation.automata;

import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Automaton;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;
import org.rarefault.translation.tree.Ranks;

/** The half of an ordinary gate under a spare gate that passes activity down to its children. */
public record RelayAutomaton(String name, int activators) implements Automaton {
    private static final int ACTIVATORS = 0;
    private static final int PASSED_ON = 1;
    private static final Step PASS_ON = Step.plain(Ranks.AT_ONCE);

    @Override
    public int[] ranges() {
        return new int[] {activators + 1, 2};
    }

    @Override
    public void receive(Locals locals, int port) {
        locals.add(ACTIVATORS, Signal.of(port) == Signal.ACTIVATE ? 1 : -1);
    }

    @Override
    public @Nullable Step next(Locals locals) {
        return locals.is(ACTIVATORS) == locals.is(PASSED_ON) ? null : PASS_ON;
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        locals.set(PASSED_ON, locals.is(ACTIVATORS));
        return (locals.is(PASSED_ON) ? Signal.ACTIVATE : Signal.DEACTIVATE).port();
    }
}
