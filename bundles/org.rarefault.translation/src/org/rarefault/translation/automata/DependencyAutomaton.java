package org.rarefault.translation.automata;

import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;
import org.rarefault.translation.tree.Ranks;

/** An fdep or pdep. It shows as failed while its trigger is, if the draw for that failure went that way. */
public final class DependencyAutomaton extends Announcing {
    /** What the trigger's present failure has come to. */
    public static final int EFFECT = 1;

    public static final int UNTRIGGERED = 0;
    public static final int UNDRAWN = 1;
    public static final int EFFECTIVE = 2;
    public static final int VOID = 3;

    private final double probability;
    private final Step draw;
    private final Step tell;

    public DependencyAutomaton(String name, double probability, ToIntFunction<Ranks.Turn> rank) {
        super(name);
        this.probability = probability;
        draw = new Step(rank.applyAsInt(Ranks.Turn.DRAW), Step.Kind.DRAW);
        tell = Step.plain(rank.applyAsInt(Ranks.Turn.ANNOUNCE));
    }

    @Override
    public int[] ranges() {
        return new int[] {2, VOID + 1};
    }

    @Override
    public void receive(Locals locals, int port) {
        if (Signal.of(port) == Signal.REPAIRED) {
            locals.set(EFFECT, UNTRIGGERED);
        } else {
            locals.set(EFFECT, probability == 1 ? EFFECTIVE : probability == 0 ? VOID : UNDRAWN);
        }
    }

    @Override
    public @Nullable Step next(Locals locals) {
        if (locals.get(EFFECT) == UNDRAWN) {
            return draw;
        }
        return locals.is(SHOWN) == (locals.get(EFFECT) == EFFECTIVE) ? null : tell;
    }

    @Override
    public boolean has(Step.Kind kind) {
        return kind == Step.Kind.DRAW && probability > 0 && probability < 1;
    }

    @Override
    public int alternatives(Locals locals, Step step) {
        return step == draw ? 2 : 1;
    }

    @Override
    public double probability(Locals locals, int alternative) {
        return alternative == 0 ? probability : 1 - probability;
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        if (step == draw) {
            locals.set(EFFECT, alternative == 0 ? EFFECTIVE : VOID);
            return SILENT;
        }
        return announce(locals, locals.get(EFFECT) == EFFECTIVE);
    }

    @Override
    public String describeStep(Locals locals, Step step, int alternative) {
        return quoted() + (alternative == 0 ? " takes effect" : " has no effect");
    }
}
