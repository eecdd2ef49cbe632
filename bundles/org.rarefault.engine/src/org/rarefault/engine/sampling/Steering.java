package org.rarefault.engine.sampling;

/** How runs with a time limit are led to failure in time. */
public sealed interface Steering {
    Bias bias();

    /** Adds a rate to every exit rate. */
    record Tilt(Bias bias, double rate) implements Steering {}

    /** Forces every stay to end within the limit. It cannot estimate unavailability at an instant. */
    record Forcing(Bias bias, NaturalShare naturalShare) implements Steering {}
}
