package org.rarefault.report.drawing;

/** A place in a drawing, in pixels from the top left corner. */
public record Point(double x, double y) {}
