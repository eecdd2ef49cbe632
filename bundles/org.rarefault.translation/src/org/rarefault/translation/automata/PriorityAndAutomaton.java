package org.rarefault.translation.automata;

import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/** A pand gate. It keeps a mark of how many inputs have failed in order; a repair pulls the mark back. */
public final class PriorityAndAutomaton extends OrderAutomaton {
    private final boolean exclusive;
    private final boolean waitsForLast;

    /** @param waitsForLast whether, once failed, it recovers only with its last input */
    public PriorityAndAutomaton(String name, int inputs, boolean exclusive, boolean waitsForLast, Step judge) {
        super(name, inputs, judge);
        this.exclusive = exclusive;
        this.waitsForLast = waitsForLast;
    }

    @Override
    boolean judge(Locals locals) {
        int limit = exclusive ? Math.min(inputs, locals.get(MARK) + 1) : inputs;
        while (locals.get(MARK) < limit && locals.get(INPUT + locals.get(MARK)) == FRESH) {
            locals.add(MARK, 1);
        }
        if (locals.get(MARK) == inputs) {
            locals.set(HELD, true);
        }
        return true;
    }

    @Override
    void repaired(Locals locals, int input) {
        locals.set(MARK, Math.min(locals.get(MARK), input));
        if (!waitsForLast || input == inputs - 1) {
            locals.set(HELD, false);
        }
    }
}
