package org.rarefault.analysis;

/** The quantity to compute. */
public enum Measure {
    /** The long-run fraction of time that the system is down or, with a time, the chance that it is down then. */
    UNAVAILABILITY("unavailability"),
    /** The chance of a first failure by a given time, which may be infinite. */
    UNRELIABILITY("unreliability"),
    /** The mean time to the first failure. */
    MTTF("mttf"),
    /** The chance that a model without time is failed. */
    PROBABILITY("probability");

    private final String id;

    Measure(String id) {
        this.id = id;
    }

    /** The spelling on the command line and in its output. */
    public String id() {
        return id;
    }
}
