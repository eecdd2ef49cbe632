package org.rarefault.ui.tree;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.rarefault.report.drawing.Drawing;
import org.rarefault.report.drawing.Drawing.Node;
import org.rarefault.report.drawing.Point;

/** Where the arrow keys lead. Left and right go on into the next row, so that they reach every node. */
final class Moves {
    private Moves() {}

    static Node from(Drawing drawing, Node node, int arrow) {
        List<Node> nodes = drawing.nodes();
        int index = nodes.indexOf(node);
        return switch (arrow) {
            case SWT.ARROW_LEFT -> nodes.get(Math.max(0, index - 1));
            case SWT.ARROW_RIGHT -> nodes.get(Math.min(nodes.size() - 1, index + 1));
            case SWT.ARROW_UP ->
                nearest(node, nodes.stream().filter(other -> other.inputs().contains(node.name())))
                        .or(() -> nearest(
                                node,
                                nodes.stream()
                                        .filter(other -> other.box().bottom()
                                                < node.box().y())))
                        .orElse(node);
            default ->
                node.inputs().stream()
                        .findFirst()
                        .flatMap(drawing::named)
                        .or(() -> nearest(
                                node,
                                nodes.stream()
                                        .filter(other ->
                                                other.box().y() > node.box().bottom())))
                        .orElse(node);
        };
    }

    private static Optional<Node> nearest(Node node, Stream<Node> candidates) {
        Point here = node.box().centre();
        return candidates.min(Comparator.comparingDouble(other -> Math.hypot(
                other.box().centre().x() - here.x(), other.box().centre().y() - here.y())));
    }
}
