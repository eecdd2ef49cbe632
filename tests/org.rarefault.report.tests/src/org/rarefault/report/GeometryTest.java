package org.rarefault.report;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.rarefault.report.Drawings.node;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rarefault.dft.DftFile;
import org.rarefault.report.drawing.Box;
import org.rarefault.report.drawing.Drawing;
import org.rarefault.report.drawing.Drawing.Node;
import org.rarefault.report.drawing.Mark;
import org.rarefault.report.drawing.Point;
import org.rarefault.report.drawing.Svg;
import org.rarefault.report.drawing.Symbol;
import org.rarefault.report.layout.Scope;
import org.rarefault.report.layout.TooLargeException;
import org.rarefault.report.layout.TreeDrawer;

public class GeometryTest {
    private static final List<String> KINDS =
            List.of("and", "or", "vot2", "pand", "por", "wsp", "seq", "fdep", "mutex", "ru_p");
    private static final Set<Symbol> ORDERED = Set.of(Symbol.PAND, Symbol.POR, Symbol.SPARE, Symbol.SEQ, Symbol.FDEP);
    private static final double TOLERANCE = 0.01;

    @Test
    public void nothingOverlapsInAModelOfEveryKind() throws Exception {
        assertSound(Drawings.of(Drawings.EVERY_KIND));
    }

    @Test
    public void nothingOverlapsInRandomModelsOfWhichSomeHaveCycles() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            String text = randomModel(random, i % 4 == 0);
            Drawing drawing = Drawings.of(text);
            try {
                assertSound(drawing);
                assertSound(Drawings.of(text, Scope.ALL.withLevels(1 + i % 3)));
            } catch (AssertionError e) {
                throw new AssertionError(e.getMessage() + " in\n" + text, e);
            }
            assertEquals(text, Svg.of(drawing), Svg.of(Drawings.of(text)));
        }
    }

    @Test
    public void inputsOfOrderedGatesStandInTheirOrderEvenWhereThatCostsCrossings() throws Exception {
        for (String kind : List.of("pand", "por", "csp", "seq")) {
            Drawing drawing =
                    Drawings.of("toplevel T; T or L G R; L and A X; R and C Y; G " + kind + " C B A; A; B; C; X; Y;");
            assertEquals(List.of("C", "B", "A"), Drawings.wiredTo(drawing, node(drawing, "G")));
            assertTrue(
                    kind,
                    node(drawing, "C").box().x() < node(drawing, "B").box().x());
            assertTrue(
                    kind,
                    node(drawing, "B").box().x() < node(drawing, "A").box().x());
        }
    }

    @Test
    public void aTreeWithoutSharingReadsLikeItsFile() throws Exception {
        Drawing drawing = Drawings.of("toplevel T; T or G Z H; G and I Y; H and B A; I or X W; A; B; W; X; Y; Z;");
        assertEquals("TGZHIYBAXW", drawing.nodes().stream().map(Node::name).collect(Collectors.joining()));
    }

    @Test
    public void gatesWithOppositeOrdersShareTheirInputsAndKeepTheirNumbers() throws Exception {
        Drawing drawing = Drawings.of("toplevel T; T or P Q; P pand A B; Q pand B A; A; B;");
        assertEquals(5, drawing.nodes().size());
        assertEquals(List.of("A", "B"), Drawings.wiredTo(drawing, node(drawing, "P")));
        assertEquals(List.of("B", "A"), Drawings.wiredTo(drawing, node(drawing, "Q")));
    }

    @Test
    public void aDeepTreeIsRefusedWithANumberOfLevelsThatCanBeDrawn() throws Exception {
        String chain = "toplevel G0;" + statements(20_000, i -> "G" + i + " or G" + (i + 1));
        int levels =
                assertThrows(TooLargeException.class, () -> Drawings.of(chain)).fittingLevels();
        assertEquals(
                1000, Drawings.of(chain, Scope.ALL.withLevels(levels)).nodes().size());
        assertEquals(
                11,
                Drawings.of(chain, Scope.ALL.withRoot(Optional.of("G19990")))
                        .nodes()
                        .size());
    }

    @Test
    public void manyOrLongConnectionsAreRefused() {
        String many = "toplevel G; G or" + " A".repeat(2001) + ";";
        assertTrue(assertThrows(TooLargeException.class, () -> Drawings.of(many))
                .getMessage()
                .contains("2000 connections"));
        String far = "toplevel G0;" + statements(200, i -> "G" + i + " or A G" + (i + 1));
        assertTrue(assertThrows(TooLargeException.class, () -> Drawings.of(far))
                .getMessage()
                .contains("5000 rows"));
    }

    @Test
    public void aLayoutCanBeCancelled() {
        TreeDrawer drawer = new TreeDrawer(DftFile.parse("", Drawings.EVERY_KIND), Scope.ALL);
        assertThrows(CancellationException.class, () -> drawer.draw(name -> Optional.empty(), () -> true));
    }

    private static String statements(int count, IntFunction<String> statement) {
        return IntStream.range(0, count).mapToObj(statement).collect(Collectors.joining(";\n", "", ";"));
    }

    private static String randomModel(Random random, boolean cyclic) {
        int gates = 2 + random.nextInt(8);
        int size = gates + 3 + random.nextInt(10);
        IntFunction<String> name = i -> "\"N" + i + " Wide_".repeat(i % 5 * 3) + "\"";
        return "toplevel " + name.apply(0) + ";\n"
                + statements(size, i -> {
                    if (i >= gates) {
                        return name.apply(i) + " lambda=" + "1.5*".repeat(random.nextInt(12)) + "2";
                    }
                    return name.apply(i) + " " + KINDS.get(random.nextInt(KINDS.size())) + " "
                            + random.ints(1 + random.nextInt(5), cyclic ? 0 : i + 1, size)
                                    .mapToObj(name)
                                    .collect(Collectors.joining(" "));
                });
    }

    private static void assertSound(Drawing drawing) {
        Box sheet = new Box(0, 0, drawing.width(), drawing.height());
        for (Node node : drawing.nodes()) {
            assertInside(node.name(), node.box(), sheet);
            for (Node other : drawing.nodes()) {
                assertFalse(node.name() + " covers " + other.name(), node != other && overlap(node.box(), other.box()));
            }
            List<Box> texts = Drawings.only(node.marks(), Mark.Text.class)
                    .map(GeometryTest::extent)
                    .toList();
            for (Box text : texts) {
                assertInside("a text of " + node.name(), text, node.box());
                assertEquals(
                        1, texts.stream().filter(other -> overlap(text, other)).count());
            }
            List<String> wired = Drawings.wiredTo(drawing, node);
            assertEquals(
                    node.inputs().stream().sorted().toList(),
                    wired.stream().sorted().toList());
            if (ORDERED.contains(Drawings.symbols(node).get(0))) {
                assertEquals(node.inputs(), wired);
            }
        }
        List<List<Point>> routes = Drawings.routes(drawing);
        for (List<Point> route : routes) {
            for (Box segment : segments(route)) {
                assertTrue("a slanted line", Math.min(segment.width(), segment.height()) < TOLERANCE);
                assertInside("a line", segment, sheet);
                drawing.nodes()
                        .forEach(node -> assertFalse("a line through " + node.name(), overlap(segment, node.box())));
                routes.stream()
                        .filter(other -> !other.get(0).equals(route.get(0)))
                        .flatMap(other -> segments(other).stream())
                        .forEach(other -> assertFalse("lines of two outlets coincide", coincide(segment, other)));
            }
        }
    }

    private static List<Box> segments(List<Point> route) {
        return IntStream.range(1, route.size())
                .mapToObj(i -> {
                    Point from = route.get(i - 1);
                    Point to = route.get(i);
                    return new Box(
                            Math.min(from.x(), to.x()),
                            Math.min(from.y(), to.y()),
                            Math.abs(from.x() - to.x()),
                            Math.abs(from.y() - to.y()));
                })
                .toList();
    }

    private static Box extent(Mark.Text text) {
        double width = text.lettering().width(text.text());
        int size = text.lettering().size();
        return new Box(
                text.anchor().x() - (text.centred() ? width / 2 : 0),
                text.anchor().y() - size,
                width,
                size);
    }

    private static void assertInside(String what, Box inner, Box outer) {
        assertTrue(
                what + " sticks out",
                inner.x() > outer.x() - TOLERANCE
                        && inner.y() > outer.y() - TOLERANCE
                        && inner.right() < outer.right() + TOLERANCE
                        && inner.bottom() < outer.bottom() + TOLERANCE);
    }

    private static boolean overlap(Box one, Box other) {
        return one.x() < other.right() - TOLERANCE
                && other.x() < one.right() - TOLERANCE
                && one.y() < other.bottom() - TOLERANCE
                && other.y() < one.bottom() - TOLERANCE;
    }

    private static boolean coincide(Box one, Box other) {
        double across = Math.min(one.right(), other.right()) - Math.max(one.x(), other.x());
        double down = Math.min(one.bottom(), other.bottom()) - Math.max(one.y(), other.y());
        return Math.min(across, down) > -1 && Math.max(across, down) > 1;
    }
}
