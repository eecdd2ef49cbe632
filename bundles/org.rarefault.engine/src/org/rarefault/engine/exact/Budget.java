package org.rarefault.engine.exact;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;

/**
 * What a solution may cost. Work is counted, not timed, so a model is solved or refused alike on every machine. One
 * unit is about a nanosecond.
 */
public final class Budget {
    private static final double WORK_BETWEEN_CHECKS = 1e6;

    /** The share of the heap that one structure may take. */
    private static final double HEAP_SHARE = 0.6;

    private final @Nullable Budget parent;
    private final int states;
    private final Control control;
    private double left;
    private double unchecked;

    /** @param states the most states of one chain */
    public Budget(double work, int states, Control control) {
        this(null, work, states, control);
    }

    private Budget(@Nullable Budget parent, double work, int states, Control control) {
        this.parent = parent;
        this.left = work;
        this.states = states;
        this.control = control;
    }

    /** A budget with tighter limits, whose work is also charged to this one. */
    public Budget part(double work, int maxStates) {
        return new Budget(this, work, Math.min(states, maxStates), control);
    }

    public int states() {
        return states;
    }

    public double left() {
        Budget outer = parent;
        return outer == null ? left : Math.min(left, outer.left());
    }

    /** Charges work, and says whether it was covered. */
    public boolean spend(double work) {
        left -= work;
        Budget outer = parent;
        if (outer != null) {
            return outer.spend(work) && left >= 0;
        }
        unchecked += work;
        if (unchecked > WORK_BETWEEN_CHECKS) {
            unchecked = 0;
            control.check();
        }
        return left >= 0;
    }

    /** The refusal of a chain that has more states than the limit. */
    public Unsuitable tooManyStates() {
        return new Unsuitable("has more than " + count(states) + " states, the limit that --state-limit sets");
    }

    /** The refusal of a chain whose states cost more work than is left. */
    public static Unsuitable tooLongToList() {
        return new Unsuitable("has too many states to list with the work allowed");
    }

    Control control() {
        return control;
    }

    static double bytes() {
        return HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
