package org.rarefault.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.rarefault.model.Element;
import org.rarefault.report.drawing.Point;

/**
 * Places figures in rows and routes their connections with ELK Layered (Schulze, Sp&ouml;nemann and von Hanxleden,
 * "Drawing layered graphs with port constraints", 2014).
 */
final class LayeredPlacement {
    static final double MARGIN = 16;
    static final double GAP = 12;

    /** ELK recurses along paths of the graph. */
    private static final long STACK_BYTES = 128L << 20;

    private final ElkNode graph;
    private final Map<Element, ElkNode> nodes = new HashMap<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    static {
        LayoutMetaDataService.initElkReflect();
    }

    /** Those of the {@code ordered} elements that share a row stand in that order. */
    LayeredPlacement(
            Map<Element, Figure> figures,
            List<Connection> connections,
            List<Element> ordered,
            BooleanSupplier cancelled) {
        graph = configuredGraph();
        figures.forEach(this::addNode);
        for (int i = 0; i < ordered.size(); i++) {
            nodes.get(ordered.get(i)).setProperty(LayeredOptions.POSITION, new KVector(i, i));
        }
        for (Connection connection : connections) {
            // Connections that shared an inlet would merge, and join the inputs of different gates.
            ElkNode target = nodes.get(connection.target());
            Figure figure = figures.get(connection.target());
            ElkPort inlet =
                    port(target, PortSide.NORTH, figure.inletX(target.getPorts().size() - figure.outlets()), 0);
            edges.add(ElkGraphUtil.createSimpleEdge(
                    nodes.get(connection.source()).getPorts().get(connection.outlet()), inlet));
        }
        run(cancelled);
    }

    private static ElkNode configuredGraph() {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN));
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        graph.setProperty(LayeredOptions.SPACING_PORT_PORT, Figure.INLET_PITCH);
        return graph;
    }

    private void addNode(Element element, Figure figure) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(figure.width(), figure.height());
        node.setProperty(LayeredOptions.ALIGNMENT, Alignment.TOP);
        node.setProperty(
                LayeredOptions.PORT_CONSTRAINTS,
                figure.hasLegs() ? PortConstraints.FIXED_POS : PortConstraints.FIXED_SIDE);
        node.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        for (int i = 0; i < figure.outlets(); i++) {
            port(node, PortSide.SOUTH, figure.outletX(i), figure.height());
        }
        nodes.put(element, node);
    }

    private static ElkPort port(ElkNode node, PortSide side, double x, double y) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(x, y);
        return port;
    }

    private void run(BooleanSupplier cancelled) {
        Runnable layout = () -> new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancelled.getAsBoolean();
            }
        });
        CompletableFuture.runAsync(layout, task -> new Thread(null, task, "Rarefault layout", STACK_BYTES).start())
                .join();
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    double width() {
        return graph.getWidth();
    }

    double height() {
        return graph.getHeight();
    }

    Point corner(Element element) {
        ElkNode node = nodes.get(element);
        return new Point(node.getX(), node.getY());
    }

    /** The corners of the connection with this index, from its source to its target. */
    List<Point> route(int connection) {
        ElkEdgeSection section = edges.get(connection).getSections().get(0);
        List<Point> points = new ArrayList<>();
        points.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return List.copyOf(points);
    }

    /** Where a connection leaves others from the same outlet. */
    List<Point> junctions(int connection) {
        return edges.get(connection).getProperty(LayeredOptions.JUNCTION_POINTS).stream()
                .map(point -> new Point(point.x, point.y))
                .toList();
    }
}
