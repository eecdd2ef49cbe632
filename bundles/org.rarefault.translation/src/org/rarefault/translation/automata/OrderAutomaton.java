package org.rarefault.translation.automata;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/**
 * An element that judges the order in which its inputs fail. It collects the failures of one instant as fresh and
 * judges them together, which is how it recognises a tie.
 */
public abstract class OrderAutomaton extends Announcing {
    /** The variable of the first input; the others follow. It is 0 while the input works. */
    public static final int INPUT = 4;

    /** For a priority-and gate, the number of inputs that have failed in order. */
    public static final int MARK = 3;

    /** Whether it is failed, as far as it has judged. */
    static final int HELD = 2;

    /** The value of an input whose failure has been judged. */
    public static final int EARLIER = 1;

    static final int FRESH = 2;

    private static final int UNJUDGED = 1;

    final int inputs;

    private final Step judge;

    OrderAutomaton(String name, int inputs, Step judge) {
        super(name);
        this.inputs = inputs;
        this.judge = judge;
    }

    /** Looks at the fresh failures, and says whether they are allowed. */
    abstract boolean judge(Locals locals);

    abstract void repaired(Locals locals, int input);

    @Override
    public int[] ranges() {
        int[] ranges = new int[INPUT + inputs];
        Arrays.fill(ranges, 0, MARK, 2);
        ranges[MARK] = inputs + 1;
        Arrays.fill(ranges, INPUT, ranges.length, FRESH + 1);
        return ranges;
    }

    @Override
    public void receive(Locals locals, int port) {
        boolean failed = Signal.of(port) == Signal.FAILED;
        locals.set(INPUT + Signal.child(port), failed ? FRESH : 0);
        locals.set(UNJUDGED, true);
        if (!failed) {
            repaired(locals, Signal.child(port));
        }
    }

    @Override
    public @Nullable Step next(Locals locals) {
        return locals.is(UNJUDGED) ? judge : null;
    }

    @Override
    public boolean has(Step.Kind kind) {
        return judge.kind() == kind;
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        boolean allowed = judge(locals);
        locals.set(UNJUDGED, false);
        for (int input = INPUT; input < INPUT + inputs; input++) {
            locals.set(input, Math.min(locals.get(input), EARLIER));
        }
        return allowed ? announce(locals, locals.is(HELD)) : VETO;
    }

    @Override
    public String describeStep(Locals locals, Step step, int alternative) {
        return quoted() + " sees its inputs first";
    }
}
