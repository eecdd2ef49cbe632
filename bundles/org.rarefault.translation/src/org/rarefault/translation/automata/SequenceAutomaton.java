package org.rarefault.translation.automata;

import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/** A seq restriction. It vetoes the failure of an input while any input to its left works. */
public final class SequenceAutomaton extends OrderAutomaton {
    public SequenceAutomaton(String name, int inputs, int rank) {
        super(name, inputs, new Step(rank, Step.Kind.CHECK));
    }

    @Override
    boolean judge(Locals locals) {
        boolean gap = false;
        for (int input = INPUT; input < INPUT + inputs; input++) {
            if (gap && locals.get(input) == FRESH) {
                return false;
            }
            gap |= !locals.is(input);
        }
        return true;
    }

    @Override
    void repaired(Locals locals, int input) {
        // Repairs may come in any order.
    }
}
