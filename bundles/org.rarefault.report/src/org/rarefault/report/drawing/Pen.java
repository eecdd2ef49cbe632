package org.rarefault.report.drawing;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of dashes and gaps in turn; empty for a solid line
 */
public record Pen(Ink ink, double width, List<Integer> dashes) {
    public static final Pen PLAIN = new Pen(Ink.LINE, 1.2, List.of());
    public static final Pen TOP = new Pen(Ink.LINE, 2.4, List.of());
    public static final Pen DEPENDENCY = new Pen(Ink.DEPENDENCY, 1.2, List.of(6, 4));
    public static final Pen MAINTENANCE = new Pen(Ink.MAINTENANCE, 1, List.of(2, 2));
    public static final Pen ERROR = new Pen(Ink.ERROR, 1.2, List.of());
}
