package org.rarefault.engine.paths;

import org.rarefault.engine.process.Cursor;

/** The groups of components of a system, each of which can bring it down alone. */
public interface ComponentTypes {
    int count();

    /** Whether a failure move of the cursor's state is that of a component of a type. */
    boolean includes(int type, Cursor cursor, int move);

    /** Whether only the number of a type's failed components matters to the system, and not which they are. */
    boolean isCounted(int type);

    /** The number of wear steps that each type has taken in the cursor's state. */
    long[] wear(Cursor cursor);
}
