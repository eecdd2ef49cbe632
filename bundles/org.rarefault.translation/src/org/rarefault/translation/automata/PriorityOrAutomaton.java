package org.rarefault.translation.automata;

import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/** A por gate. It fails with its first input unless another is failed already, and recovers with that input. */
public final class PriorityOrAutomaton extends OrderAutomaton {
    private final boolean exclusive;

    public PriorityOrAutomaton(String name, int inputs, boolean exclusive, Step judge) {
        super(name, inputs, judge);
        this.exclusive = exclusive;
    }

    @Override
    boolean judge(Locals locals) {
        if (locals.get(INPUT) == FRESH) {
            boolean first = true;
            for (int other = INPUT + 1; other < INPUT + inputs; other++) {
                first &= !locals.is(other) || locals.get(other) == FRESH && !exclusive;
            }
            locals.set(HELD, first);
        }
        return true;
    }

    @Override
    void repaired(Locals locals, int input) {
        if (input == 0) {
            locals.set(HELD, false);
        }
    }
}
