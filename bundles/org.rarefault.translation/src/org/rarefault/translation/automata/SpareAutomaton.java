package org.rarefault.translation.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;
import org.rarefault.translation.tree.Ranks;

/**
 * A spare gate. It claims its leftmost child that works and that no rival has claimed, activates it, and is failed
 * while there is none. Children are counted from 1 in its variables, where 0 is none.
 */
public final class SpareAutomaton extends Announcing {
    /** The child that it has claimed. */
    public static final int USING = 1;

    private static final int ACTIVATORS = 2;
    private static final int ACTIVATED = 3;
    private static final int TO_RELEASE = 4;
    private static final int TO_DEACTIVATE = 5;

    /** For each child, the number of reasons why it cannot be had: its failure, and a rival's claim. */
    private static final int BARRED = 6;

    private static final Step LET_GO = Step.plain(Ranks.AT_ONCE);

    private final List<String> children;
    private final BitSet shared;
    private final int activators;
    private final boolean claimsWhileDormant;
    private final Step switchOver;
    private final Step claim;
    private final Step activate;
    private final Step tell;

    /**
     * @param shared the places of the children that other gates may claim
     * @param activators the number of gates that can activate it; 0 if it is always active
     */
    public SpareAutomaton(
            String name,
            List<String> children,
            BitSet shared,
            int activators,
            boolean claimsWhileDormant,
            ToIntFunction<Ranks.Turn> rank) {
        super(name);
        this.children = children;
        this.shared = shared;
        this.activators = activators;
        this.claimsWhileDormant = claimsWhileDormant;
        switchOver = Step.plain(rank.applyAsInt(Ranks.Turn.SWITCH));
        claim = new Step(rank.applyAsInt(Ranks.Turn.CLAIM), Step.Kind.CONTESTED);
        activate = Step.plain(rank.applyAsInt(Ranks.Turn.ACTIVATE));
        tell = Step.plain(rank.applyAsInt(Ranks.Turn.ANNOUNCE));
    }

    @Override
    public int[] ranges() {
        int[] ranges = new int[BARRED + children.size()];
        Arrays.fill(ranges, USING, BARRED, children.size() + 1);
        ranges[SHOWN] = 2;
        ranges[ACTIVATORS] = activators + 1;
        Arrays.fill(ranges, BARRED, ranges.length, 3);
        return ranges;
    }

    @Override
    public void receive(Locals locals, int port) {
        switch (Signal.of(port)) {
            case ACTIVATE -> locals.add(ACTIVATORS, 1);
            case DEACTIVATE -> locals.add(ACTIVATORS, -1);
            case FAILED, CLAIM -> locals.add(BARRED + Signal.child(port), 1);
            case REPAIRED, RELEASE -> locals.add(BARRED + Signal.child(port), -1);
            default -> throw new IllegalArgumentException("a spare gate takes no " + Signal.of(port));
        }
    }

    @Override
    public @Nullable Step next(Locals locals) {
        if (locals.is(TO_RELEASE) || locals.is(TO_DEACTIVATE)) {
            return LET_GO;
        }
        int wanted = wanted(locals);
        if (wanted != locals.get(USING)) {
            return wanted > 0 && shared.get(wanted - 1) ? claim : switchOver;
        } else if (locals.get(ACTIVATED) != (isActive(locals) ? wanted : 0)) {
            return activate;
        }
        return locals.is(SHOWN) == (leftmostFree(locals) == 0) ? null : tell;
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        if (step == tell) {
            return announce(locals, leftmostFree(locals) == 0);
        } else if (step == LET_GO) {
            int variable = locals.is(TO_RELEASE) ? TO_RELEASE : TO_DEACTIVATE;
            int child = locals.get(variable);
            locals.set(variable, 0);
            return (variable == TO_RELEASE ? Signal.RELEASE : Signal.DEACTIVATE).port(child - 1);
        } else if (step == activate) {
            return move(locals, ACTIVATED, TO_DEACTIVATE, isActive(locals) ? locals.get(USING) : 0, Signal.ACTIVATE);
        }
        return move(locals, USING, TO_RELEASE, wanted(locals), Signal.CLAIM);
    }

    /** Takes up the new child before letting go of the old, so that nothing below both is ever left in between. */
    private static int move(Locals locals, int current, int previous, int child, Signal signal) {
        locals.set(previous, locals.get(current));
        locals.set(current, child);
        return child == 0 ? SILENT : signal.port(child - 1);
    }

    @Override
    public String describeStep(Locals locals, Step step, int alternative) {
        return quoted() + " takes the spare \"" + children.get(wanted(locals) - 1) + '"';
    }

    private int wanted(Locals locals) {
        return claimsWhileDormant || isActive(locals) ? leftmostFree(locals) : 0;
    }

    private boolean isActive(Locals locals) {
        return activators == 0 || locals.is(ACTIVATORS);
    }

    private int leftmostFree(Locals locals) {
        for (int child = 0; child < children.size(); child++) {
            if (!locals.is(BARRED + child)) {
                return child + 1;
            }
        }
        return 0;
    }
}
