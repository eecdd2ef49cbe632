package org.rarefault.engine.run;

import java.util.List;

/** The link from a long computation to whoever waits for it. Any thread may call {@link #isStopped}. */
public interface Control {
    /** Never stops and tells nobody. */
    Control NONE = () -> false;

    /** Whether the time is up or the user has cancelled. Once true it stays true. */
    boolean isStopped();

    /**
     * Reports progress, on the thread that started the computation.
     *
     * @param fraction between 0 and 1, or NaN if unknown
     * @param soFar the latest estimates, if there are any
     */
    default void progress(double fraction, List<Estimate> soFar) {
        // Nobody listens by default.
    }

    /** Unwinds the computation if it has been stopped. */
    default void check() {
        if (isStopped()) {
            throw new Stopped();
        }
    }
}
