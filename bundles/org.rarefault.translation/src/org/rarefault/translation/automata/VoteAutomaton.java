package org.rarefault.translation.automata;

import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/** An and, or or voting gate: it counts its failed inputs. */
public final class VoteAutomaton extends Announcing {
    public static final int FAILED_INPUTS = 1;

    private final int threshold;
    private final int inputs;
    private final Step tell;

    public VoteAutomaton(String name, int threshold, int inputs, int rank) {
        super(name);
        this.threshold = threshold;
        this.inputs = inputs;
        this.tell = Step.plain(rank);
    }

    @Override
    public int[] ranges() {
        return new int[] {2, inputs + 1};
    }

    @Override
    public void receive(Locals locals, int port) {
        locals.add(FAILED_INPUTS, Signal.of(port) == Signal.FAILED ? 1 : -1);
    }

    @Override
    public @Nullable Step next(Locals locals) {
        return locals.is(SHOWN) == isFailed(locals) ? null : tell;
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        return announce(locals, isFailed(locals));
    }

    private boolean isFailed(Locals locals) {
        return locals.get(FAILED_INPUTS) >= threshold;
    }
}
