package org.rarefault.report.drawing;

import java.util.List;

/** One of the few things that a renderer must be able to draw. */
public sealed interface Mark {
    /** Straight segments through the points of each branch. Where branches coincide they are drawn once. */
    record Line(List<List<Point>> branches, Pen pen) implements Mark {}

    /** A filled rectangle with round corners and a border. */
    record Frame(Box box, double radius, Ink fill, Pen pen) implements Mark {}

    /** A filled polygon. */
    record Patch(List<Point> corners, Ink ink) implements Mark {}

    /** A symbol, scaled to a square box. */
    record Glyph(Symbol symbol, Box box) implements Mark {}

    /**
     * One line of printable text in a sans-serif font.
     *
     * @param anchor the start of the baseline, or its middle if the text is centred
     */
    record Text(Point anchor, boolean centred, String text, Lettering lettering) implements Mark {}
}
