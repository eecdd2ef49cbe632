package org.rarefault.report;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.rarefault.report.Drawings.EVERY_KIND;
import static org.rarefault.report.Drawings.names;
import static org.rarefault.report.Drawings.node;
import static org.rarefault.report.Drawings.symbols;
import static org.rarefault.report.Drawings.texts;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.Test;
import org.rarefault.dft.DftFile;
import org.rarefault.model.Dialect;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTreePackage;
import org.rarefault.model.Statement;
import org.rarefault.report.drawing.Drawing;
import org.rarefault.report.drawing.Symbol;
import org.rarefault.report.layout.Layer;
import org.rarefault.report.layout.Scope;

public class ContentTest {
    @Test
    public void everyKindOfElementInTheMetamodelHasASymbolOfItsOwn() throws Exception {
        Drawing drawing = Drawings.of(EVERY_KIND);
        Set<EClass> kinds = new HashSet<>();
        Map<Symbol, EClass> owners = new HashMap<>();
        for (Statement statement : DftFile.parse("", EVERY_KIND).tree().getStatements()) {
            if (statement instanceof Element element) {
                kinds.add(element.eClass());
                Symbol symbol = symbols(node(drawing, element.getName())).get(0);
                assertEquals(element.eClass(), owners.computeIfAbsent(symbol, key -> element.eClass()));
            }
        }
        for (Object type : FaultTreePackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EClass kind
                    && !kind.isAbstract()
                    && FaultTreePackage.Literals.ELEMENT.isSuperTypeOf(kind)) {
                assertTrue(kind.getName(), kinds.contains(kind));
            }
        }
        assertEquals(EnumSet.complementOf(EnumSet.of(Symbol.UNDEVELOPED, Symbol.TRANSFER)), owners.keySet());
        assertEquals(
                Symbol.values().length,
                Stream.of(Symbol.values()).map(Symbol::outlines).distinct().count());
    }

    @Test
    public void figuresSayWhatTheFileSays() throws Exception {
        Drawing drawing = Drawings.of(EVERY_KIND);
        assertEquals(List.of("TOP EVENT", "Trip"), texts(drawing, "Trip"));
        assertEquals(List.of("Vote", "2/3"), texts(drawing, "Vote"));
        assertEquals(List.of("Order", "PAND<", "1", "2"), texts(drawing, "Order"));
        assertEquals(List.of("Surge", "p = 0.3", "PDEP", "T"), texts(drawing, "Surge"));
        assertEquals(List.of("Main", "M1 #2", "\u03bb = 2*wear", "repair = 1"), texts(drawing, "Main"));
        assertEquals(
                List.of("Standby", "M1 #1", "\u03bb = wear", "dorm = 0.5", "repair = 1"), texts(drawing, "Standby"));
        assertEquals(List.of("Valve", "fail ~ weibull(2, 1000)"), texts(drawing, "Valve"));
        assertEquals(List.of("Alarm", "calls M1"), texts(drawing, "Alarm"));
        assertEquals(List.of("Round", "M2", "inspection", "period = 2.5"), texts(drawing, "Round"));
        assertEquals(List.of("Renewal", "M3", "replacement", "phases = 2", "rate = 4"), texts(drawing, "Renewal"));
        assertEquals(
                List.of("Fitters", "M1", "repairs by priority", "crew = 2", "when Alarm", "1. Standby", "2. Main"),
                texts(drawing, "Fitters"));
        assertEquals(List.of("Parameters: wear\u00a0=\u00a01e-3"), texts(drawing.backdrop()));
    }

    @Test
    public void aLongWordStaysWholeAndPaddingZerosGo() throws Exception {
        String name = "EmergencyDieselEngine";
        assertEquals(List.of(name, "\u03bb = 0.25"), texts(Drawings.of(name + " lambda=0.25000000;"), name));
    }

    @Test
    public void expressionsKeepTheirBrackets() throws Exception {
        Drawing drawing = Drawings.of("param a = (1+2)*(3); A lambda=(a+1)/(2); R inspection rate=(a+1)*2 A;");
        assertTrue(texts(drawing, "A").contains("\u03bb = (a+1)/(2)"));
        assertTrue(texts(drawing, "R").contains("rate = (a+1)*2"));
        assertEquals(
                "Parameters: a\u00a0=\u00a0(1+2)*(3)", texts(drawing.backdrop()).get(0));
    }

    @Test
    public void aConstraintAmongTheInputsIsNeitherCountedNorNumbered() throws Exception {
        Drawing drawing = Drawings.of("V vot2 A D B; P pand A D B; D fdep A B; A; B;");
        assertEquals(List.of("V", "2/2"), texts(drawing, "V"));
        assertEquals(List.of("P", "PAND", "1", "2"), texts(drawing, "P"));
    }

    @Test
    public void aLayerTakesWhatOnlyItRefersTo() throws Exception {
        Set<String> all = names(Drawings.of(EVERY_KIND));
        Drawing plain = Drawings.of(EVERY_KIND, Scope.ALL.withLayer(Layer.DEPENDENCIES, false));
        assertEquals(Set.of("Surge", "Cut", "Only", "Lightning", "Digger"), missing(all, plain));
        assertTrue(texts(plain.backdrop()).contains("Not shown: dependencies."));
        Drawing unmaintained = Drawings.of(EVERY_KIND, Scope.ALL.withLayer(Layer.MAINTENANCE, false));
        assertEquals(Set.of("Fitters", "Round", "Renewal", "Alarm"), missing(all, unmaintained));
        assertEquals(List.of("A", "\u03bb = 1"), texts(unmaintained, "A"));
    }

    @Test
    public void aSeqIsAnInputOnlyInTheDftcalcDialect() throws Exception {
        Scope plain = Scope.ALL.withLayer(Layer.DEPENDENCIES, false);
        assertTrue(names(Drawings.of(EVERY_KIND, plain)).contains("Steps"));
        assertFalse(names(Drawings.of(EVERY_KIND, plain.withDialect(Optional.of(Dialect.STORM))))
                .contains("Steps"));
    }

    @Test
    public void aSubtreeComesWithWhatActsOnIt() throws Exception {
        Drawing drawing = Drawings.of(EVERY_KIND, Scope.ALL.withRoot(Optional.of("Cooling")));
        assertEquals(Set.of("Cooling", "Main", "Standby", "Surge", "Lightning", "Fitters"), names(drawing));
        assertTrue(texts(drawing, "Surge").contains("1 not shown"));
    }

    @Test
    public void theLastLevelEndsInTransferSymbols() throws Exception {
        Drawing drawing = Drawings.of("toplevel T; T or G A; G and A B; A; B;", Scope.ALL.withLevels(2));
        assertEquals(Set.of("T", "G", "A"), names(drawing));
        assertEquals(List.of(Symbol.AND, Symbol.TRANSFER), symbols(node(drawing, "G")));
        assertEquals(List.of(), Drawings.wiredTo(drawing, node(drawing, "G")));
    }

    @Test
    public void anInspectionOfManyEventsAddsNoLines() throws Exception {
        String events = IntStream.range(0, 48).mapToObj(i -> " E" + i).collect(Collectors.joining());
        Drawing drawing = Drawings.of("toplevel T; T and" + events + "; R 2insp4" + events + ";");
        assertEquals(48, Drawings.routes(drawing).size());
        assertEquals(
                49,
                drawing.nodes().stream()
                        .filter(node -> texts(node.marks()).contains("M1"))
                        .count());
    }

    @Test
    public void aModelWithErrorsIsDrawnAsFarAsItGoes() throws Exception {
        Drawing drawing = Drawings.of("G and G H Typo R; H or G Typo; Empty pand; R insp1 Gone; D fdep; H lambda=-1;");
        assertEquals(Set.of("G", "H", "Typo", "R", "Empty", "Gone", "D"), names(drawing));
        assertEquals(List.of(Symbol.UNDEVELOPED), symbols(node(drawing, "Typo")));
        assertEquals(List.of("The model has errors."), texts(drawing.backdrop()));
        assertEquals(List.of(), Drawings.of("").nodes());
    }

    @Test
    public void nodesKnowTheirPlacesInTheText() throws Exception {
        String text = "toplevel T;\n// note\n\"T\" or A Typo;\nA lambda=1;";
        Drawing drawing = Drawings.of(text);
        Drawing.Span name = node(drawing, "T").nameSpan();
        assertEquals("\"T\"", text.substring(name.start(), name.end()));
        assertEquals("T", drawing.atOffset(text.indexOf(" or")).orElseThrow().name());
        assertEquals(
                "Typo", drawing.atOffset(text.indexOf("Typo")).orElseThrow().name());
        assertEquals("A", drawing.atOffset(text.length()).orElseThrow().name());
        assertEquals(Optional.empty(), drawing.atOffset(text.indexOf("note")));
    }

    private static Set<String> missing(Set<String> all, Drawing drawing) {
        Set<String> missing = new HashSet<>(all);
        missing.removeAll(names(drawing));
        return missing;
    }
}
