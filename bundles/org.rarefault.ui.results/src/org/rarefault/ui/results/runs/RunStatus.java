package org.rarefault.ui.results.runs;

/** How far a run has come, or how it ended. */
public enum RunStatus {
    RUNNING("running", "Running"),
    DONE("done", "Done"),
    NOT_CONVERGED("not-converged", "Not converged"),
    CANCELLED("cancelled", "Cancelled"),
    INVALID_MODEL("invalid-model", "Model errors"),
    INVALID_OPTIONS("invalid-options", "Wrong options"),
    REFUSED("refused", "Refused"),
    OUT_OF_MEMORY("out-of-memory", "Out of memory"),
    INTERNAL_ERROR("internal-error", "Internal error");

    private final String id;
    private final String label;

    RunStatus(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The spelling in stored runs and in CSV. It never changes. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Whether the run ended without a report. */
    public boolean isFailure() {
        return switch (this) {
            case RUNNING, DONE, NOT_CONVERGED, CANCELLED -> false;
            default -> true;
        };
    }
}
