package org.rarefault.translation.automata;

import org.rarefault.ioimc.Automaton;
import org.rarefault.ioimc.Locals;

/** An automaton that tells its listeners when it fails and when it works again. */
public abstract class Announcing implements Automaton {
    /** Whether its listeners know it as failed. Every such automaton keeps this in its first variable. */
    public static final int SHOWN = 0;

    private final String name;

    Announcing(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    String quoted() {
        return '"' + name + '"';
    }

    /** The output that brings the listeners up to date, if any is due. */
    static int announce(Locals locals, boolean failed) {
        if (locals.is(SHOWN) == failed) {
            return SILENT;
        }
        locals.set(SHOWN, failed);
        return (failed ? Signal.FAILED : Signal.REPAIRED).port();
    }
}
