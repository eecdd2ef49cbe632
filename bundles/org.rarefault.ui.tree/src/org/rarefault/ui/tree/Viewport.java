package org.rarefault.ui.tree;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.rarefault.report.drawing.Box;
import org.rarefault.report.drawing.Drawing;
import org.rarefault.report.drawing.Point;

/** Which part of a drawing a canvas shows, and how large. It fits the whole drawing until the user zooms. */
final class Viewport {
    private static final double MIN_ZOOM = 0.005;
    private static final double MAX_ZOOM = 4;
    private static final double MARGIN = 12;

    private final Canvas canvas;
    private double width = 1;
    private double height = 1;
    private boolean fitting = true;
    private double zoom = 1;
    private Point origin = new Point(0, 0);

    Viewport(Canvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.Resize, event -> update());
        ScrollBar across = canvas.getHorizontalBar();
        ScrollBar down = canvas.getVerticalBar();
        across.addListener(SWT.Selection, event -> pan(-across.getSelection() - origin.x(), 0));
        down.addListener(SWT.Selection, event -> pan(0, -down.getSelection() - origin.y()));
    }

    double zoom() {
        return zoom;
    }

    /** Where on the canvas the drawing's top left corner is. */
    Point origin() {
        return origin;
    }

    Point toDrawing(double x, double y) {
        return new Point((x - origin.x()) / zoom, (y - origin.y()) / zoom);
    }

    void setExtent(Drawing drawing) {
        width = drawing.width();
        height = drawing.height();
        update();
    }

    void fit() {
        fitting = true;
        update();
    }

    /** Keeps what is at a point of the canvas in its place. */
    void zoomAt(double factor, double x, double y) {
        Point fixed = toDrawing(x, y);
        fitting = false;
        zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
        origin = new Point(x - fixed.x() * zoom, y - fixed.y() * zoom);
        update();
    }

    void pan(double right, double down) {
        origin = new Point(origin.x() + right, origin.y() + down);
        update();
    }

    /** Scrolls no further than is needed to show a box of the drawing. */
    void reveal(Box box) {
        Rectangle area = canvas.getClientArea();
        pan(
                shift(origin.x() + box.x() * zoom, box.width() * zoom, area.width),
                shift(origin.y() + box.y() * zoom, box.height() * zoom, area.height));
    }

    private static double shift(double start, double length, double room) {
        return Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length));
    }

    private void update() {
        Rectangle area = canvas.getClientArea();
        if (fitting) {
            zoom = Math.max(MIN_ZOOM, Math.min(1, Math.min(area.width / width, area.height / height)));
        }
        origin = new Point(
                confine(origin.x(), width * zoom, area.width, canvas.getHorizontalBar()),
                confine(origin.y(), height * zoom, area.height, canvas.getVerticalBar()));
        canvas.redraw();
    }

    private static double confine(double start, double length, int room, ScrollBar bar) {
        double confined = length <= room ? (room - length) / 2 : Math.max(room - length, Math.min(0, start));
        bar.setValues((int) Math.max(0, -confined), 0, Math.max(room, (int) length), room, 24, room);
        return confined;
    }
}
