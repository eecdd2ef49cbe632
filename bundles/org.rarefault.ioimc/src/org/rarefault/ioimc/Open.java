package org.rarefault.ioimc;

/** The model does not say what follows a move. The cursor adds the trace that leads there. */
final class Open extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param problem whole sentences */
    Open(String problem) {
        super(problem, null, false, false);
    }
}
