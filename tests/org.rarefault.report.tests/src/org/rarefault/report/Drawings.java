package org.rarefault.report;

import static org.junit.Assert.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rarefault.dft.DftFile;
import org.rarefault.report.drawing.Box;
import org.rarefault.report.drawing.Drawing;
import org.rarefault.report.drawing.Drawing.Node;
import org.rarefault.report.drawing.Mark;
import org.rarefault.report.drawing.Point;
import org.rarefault.report.drawing.Symbol;
import org.rarefault.report.layout.Scope;
import org.rarefault.report.layout.TooLargeException;
import org.rarefault.report.layout.TreeDrawer;

/** Draws texts, and reads drawings back. */
final class Drawings {
    static final String EVERY_KIND = """
            toplevel Trip;
            param wear = 1e-3;
            Trip or Cooling Steps Link Order Race Vote Both;
            Cooling wsp Main Standby;
            Order pand-excl Valve Pump;
            Race por Valve Pump;
            Vote 2of3 A B Cable;
            Both and S T;
            Steps seq A B;
            Link network from S to T links S--T via Cable;
            Surge pdep=0.3 Lightning Main A;
            Cut fdep Digger Cable;
            Only mutex Valve Pump;
            Alarm and Main Standby;
            Main lambda=2*wear repair=1; Standby LAMBDA = wear dorm=0.5 repair=1;
            Valve fail~weibull(2, 1000); Pump lambda=2; A lambda=1; B lambda=1; S lambda=1; T lambda=1;
            Cable lambda=1; Lightning lambda=0.1; Digger lambda=1;
            Fitters rbox prio crew=2 when=Alarm Standby Main;
            Round insp2.5 A B Cable Digger;
            Renewal 2rep4 A Pump;
            """;

    private Drawings() {}

    static Drawing of(String text) throws TooLargeException {
        return of(text, Scope.ALL);
    }

    static Drawing of(String text, Scope scope) throws TooLargeException {
        DftFile file = DftFile.parse("test.dft", text);
        assertTrue(text, file.isParsed());
        return new TreeDrawer(file, scope).draw(name -> Optional.empty(), () -> false);
    }

    static Node node(Drawing drawing, String name) {
        return drawing.named(name).orElseThrow();
    }

    static Set<String> names(Drawing drawing) {
        return drawing.nodes().stream().map(Node::name).collect(Collectors.toSet());
    }

    static <T extends Mark> Stream<T> only(List<Mark> marks, Class<T> type) {
        return marks.stream().filter(type::isInstance).map(type::cast);
    }

    static List<String> texts(List<Mark> marks) {
        return only(marks, Mark.Text.class).map(Mark.Text::text).toList();
    }

    static List<String> texts(Drawing drawing, String name) {
        return texts(node(drawing, name).marks());
    }

    static List<Symbol> symbols(Node node) {
        return only(node.marks(), Mark.Glyph.class).map(Mark.Glyph::symbol).toList();
    }

    static List<List<Point>> routes(Drawing drawing) {
        return only(drawing.backdrop(), Mark.Line.class)
                .flatMap(line -> line.branches().stream())
                .toList();
    }

    /** The names at the far ends of the lines that leave a node, in the order of the outlets from left to right. */
    static List<String> wiredTo(Drawing drawing, Node node) {
        return routes(drawing).stream()
                .filter(route -> touches(node, route.get(0)))
                .sorted(Comparator.comparingDouble(route -> route.get(0).x()))
                .map(route -> drawing.nodes().stream()
                        .filter(other -> touches(other, route.get(route.size() - 1)))
                        .findFirst()
                        .orElseThrow()
                        .name())
                .toList();
    }

    private static boolean touches(Node node, Point point) {
        Box box = node.box();
        return new Box(box.x(), box.y() - 0.01, box.width(), box.height() + 0.02).contains(point);
    }
}
