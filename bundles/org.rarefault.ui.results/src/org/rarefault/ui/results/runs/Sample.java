package org.rarefault.ui.results.runs;

/** An estimate and its bounds after some number of simulation runs. */
public record Sample(long runs, double estimate, double lower, double upper) {}
