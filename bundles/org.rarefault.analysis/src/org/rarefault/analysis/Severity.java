package org.rarefault.analysis;

/** How much a problem in a model matters. */
public enum Severity {
    /** The model cannot be analysed. */
    ERROR("error"),
    /** The model can be analysed, but may not mean what its author thinks. */
    WARNING("warning"),
    /** A remark that needs no action. */
    INFO("info");

    private final String id;

    Severity(String id) {
        this.id = id;
    }

    /** The spelling on the command line and in its output. */
    public String id() {
        return id;
    }
}
