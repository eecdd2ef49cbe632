package org.rarefault.ioimc;

/** The model does not say what follows a move. The cursor adds the trace that leads there. */
final class Open extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether taking the first of several options would settle it. */
    final boolean isChoice;

    /** @param problem whole sentences */
    Open(String problem) {
        this(problem, true);
    }

    Open(String problem, boolean isChoice) {
        super(problem, null, false, false);
        this.isChoice = isChoice;
    }
}
