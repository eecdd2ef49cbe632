package org.rarefault.analysis;

/** What the bounds of a result rest on. */
public enum IntervalKind {
    /** Bounds from a solver; no sampling is involved. */
    NUMERICAL("numerical"),
    /** A confidence interval that holds for any number of runs, such as that of Clopper and Pearson. */
    EXACT("exact"),
    /** A confidence interval that rests on the central limit theorem. */
    ASYMPTOTIC("asymptotic");

    private final String id;

    IntervalKind(String id) {
        this.id = id;
    }

    /** The spelling on the command line and in its output. */
    public String id() {
        return id;
    }
}
