package org.rarefault.analysis;

/** How a measure is computed. A method that cannot handle a model refuses; no other runs in its place. */
public enum Method {
    /** Picks a method that suits the model, and says in the report's notes which and why. */
    AUTO("auto"),
    /** Numerical solution of the whole state space. */
    EXACT("exact"),
    /** Plain Monte Carlo simulation. */
    MC("mc"),
    /** Importance sampling by balanced failure biasing. */
    BFB("bfb"),
    /** Importance sampling by zero-variance approximation along the dominant paths to failure. */
    PATH_ZVA("path-zva"),
    /** Importance sampling steered by the structure of the model. */
    GUIDED("guided"),
    /** Path-based importance sampling for fast and deferred repair. */
    PATH_IS("path-is"),
    /** Importance sampling with rates tuned by the cross-entropy method. */
    CROSS_ENTROPY("cross-entropy"),
    /** Importance sampling by minimal cuts, for static models. */
    MINCUT("mincut"),
    /** Stochastic state classes joined to simulation. */
    STATE_CLASSES("state-classes");

    private final String id;

    Method(String id) {
        this.id = id;
    }

    /** The spelling on the command line and in its output. */
    public String id() {
        return id;
    }
}
