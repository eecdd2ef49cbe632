package org.rarefault.analysis;

/** Whose reading of a Galileo file applies where tools differ. */
public enum Dialect {
    /** That of DFTCalc; the default. */
    DFTCALC("dftcalc"),
    /** That of Storm. */
    STORM("storm"),
    /** That of Kepler and FIG. */
    KEPLER("kepler");

    private final String id;

    Dialect(String id) {
        this.id = id;
    }

    /** The spelling on the command line and in its output. */
    public String id() {
        return id;
    }
}
