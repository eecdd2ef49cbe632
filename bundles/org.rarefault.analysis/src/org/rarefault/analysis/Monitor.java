package org.rarefault.analysis;

/** Watches an analysis and can stop it. Its methods may be called from any thread and should return quickly. */
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Called now and then while the analysis runs. */
    default void progress(Progress progress) {}

    /** Once this returns true, the analysis soon returns its report so far, with unfinished results not converged. */
    default boolean isCancelled() {
        return false;
    }
}
