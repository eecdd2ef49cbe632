package org.rarefault.dft.syntax;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.rarefault.dft.Models.element;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.Test;
import org.rarefault.dft.DftFile;
import org.rarefault.dft.Models;
import org.rarefault.dft.resource.DftResourceFactory;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Dependency;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTree;
import org.rarefault.model.ForeignAttribute;
import org.rarefault.model.Gate;
import org.rarefault.model.PriorityAndGate;
import org.rarefault.model.PriorityGate;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.RepairPolicy;
import org.rarefault.model.Replacement;
import org.rarefault.model.ScheduledModule;
import org.rarefault.model.SpareGate;
import org.rarefault.model.SpareKind;
import org.rarefault.model.TopEvent;
import org.rarefault.model.ValueAttribute;
import org.rarefault.model.VotingGate;
import org.rarefault.model.values.Evaluator;

public class GrammarTest {
    private static final Evaluator VALUES = new Evaluator(Map.of());

    private static <T extends Element> T declared(String rest, Class<T> type) {
        DftFile file = DftFile.parse("a.dft", "X " + rest + "; A lambda=1; B lambda=1; param p = 4;");
        assertTrue(rest, file.isParsed());
        return element(file.tree(), "X", type);
    }

    @Test
    public void readsNumbersInEveryForm() {
        Map.of("1E-3", 1e-3, ".5", 0.5, "0.00e-00", 0.0, "2.", 2.0, "3.5e+2", 350.0, "007", 7.0, "3*p", 12.0)
                .forEach((text, value) -> {
                    ValueAttribute lambda = (ValueAttribute) declared("lambda=" + text, BasicEvent.class)
                            .getAttributes()
                            .get(0);
                    assertEquals(text, OptionalDouble.of(value), VALUES.value(lambda.getValue()));
                });
    }

    @Test
    public void readsVotes() {
        VotingGate of = declared("12OF13 A B", VotingGate.class);
        assertEquals(List.of(12, 13), List.of(of.getThreshold(), of.getTotal()));
        VotingGate vot = declared("Vot2 A B", VotingGate.class);
        assertEquals(2, vot.getThreshold());
        assertNull(vot.getTotal());
    }

    @Test
    public void readsSchedules() {
        for (String text : List.of(
                "2insp0.25 A",
                "2INSP25e-2 A",
                "2insp.25 A",
                "inspection phases=2 rate=1/p A",
                "2rep.25 A",
                "replacement phases=2 rate=1/p A")) {
            ScheduledModule module = declared(text, ScheduledModule.class);
            assertEquals(text, text.contains("rep"), module instanceof Replacement);
            assertEquals(text, 2, module.getPhases());
            assertEquals(text, OptionalDouble.of(0.25), VALUES.value(module.getRate()));
            assertEquals(List.of("A"), Models.childNames(module));
        }
        for (String text : List.of("insp0.25 A", "Rep2.5E-1 A", "inspection period=1/p A")) {
            assertEquals(
                    text,
                    OptionalDouble.of(0.25),
                    VALUES.value(declared(text, ScheduledModule.class).getPeriod()));
        }
    }

    @Test
    public void readsTheVariantsOfGates() {
        for (String kind : List.of("pand", "pand-incl", "pand-excl", "por", "por-incl", "POR-EXCL")) {
            PriorityGate gate = declared(kind + " A B", PriorityGate.class);
            assertEquals(kind, kind.startsWith("pand"), gate instanceof PriorityAndGate);
            assertEquals(kind, List.of("pand-excl", "POR-EXCL").contains(kind), gate.isExclusive());
        }
        for (SpareKind kind : SpareKind.VALUES) {
            assertEquals(
                    kind, declared(kind.getLiteral() + " A B", SpareGate.class).getKind());
        }
        assertNull(declared("fdep A B", Dependency.class).getProbability());
        assertEquals(
                OptionalDouble.of(0.25),
                VALUES.value(declared("pdep=1/p A B", Dependency.class).getProbability()));
    }

    @Test
    public void readsCrews() {
        Map.of(
                        "rbox fcfs",
                        RepairPolicy.FCFS,
                        "ru_f",
                        RepairPolicy.FCFS,
                        "rbox prio",
                        RepairPolicy.PRIORITY,
                        "ru_p",
                        RepairPolicy.PRIORITY,
                        "rbox random",
                        RepairPolicy.RANDOM,
                        "ru",
                        RepairPolicy.OPEN,
                        "ru_nd",
                        RepairPolicy.OPEN)
                .forEach((text, policy) -> assertEquals(
                        text, policy, declared(text + " A", RepairCrew.class).getPolicy()));
        for (String settings : List.of("crew=p when=B", "when=B crew=p")) {
            RepairCrew crew = declared("rbox fcfs " + settings + " A", RepairCrew.class);
            assertEquals(OptionalDouble.of(4), VALUES.value(crew.getSize()));
            assertEquals("B", crew.getWhen().getName());
            assertEquals(List.of("A"), Models.childNames(crew));
        }
    }

    @Test
    public void keepsForeignAttributesByName() {
        for (String name : Vocabulary.FOREIGN_ATTRIBUTES) {
            FaultTree tree = Models.valid("toplevel A; A " + name + "=2 prob=0.5;");
            assertEquals(
                    name,
                    ((ForeignAttribute) element(tree, "A", BasicEvent.class)
                                    .getAttributes()
                                    .get(0))
                            .getName());
        }
    }

    @Test
    public void keepsARepeatedChild() throws IOException {
        String text = "X 2of3 A A B; A lambda=1; B lambda=1;";
        for (FaultTree tree : List.of(DftFile.parse("a.dft", text).tree(), Models.tree(Models.load(text)))) {
            assertEquals(List.of("A", "A", "B"), Models.childNames(element(tree, "X", Gate.class)));
        }
    }

    @Test
    public void keywordsTakeAnyLetterCase() {
        String text = "toplevel \"T\"; dialect storm; \"T\" pand \"A\" \"B\"; \"A\" lambda=1e-3; \"B\" fail~dirac(1);";
        Models.assertSameModel(Models.valid(text), text.toUpperCase(Locale.ROOT));
    }

    @Test
    public void everyKeywordButFourCanBeAName() {
        Set<String> words = new HashSet<>(GrammarUtil.getAllKeywords(
                DftResourceFactory.injector().getInstance(IGrammarAccess.class).getGrammar()));
        words.removeIf(word -> !word.matches("\\w+") || Vocabulary.STATEMENTS.contains(word));
        words.addAll(List.of("rate0", "mu", "vot2", "insp1", "rep1", "repair2", "Spare", "Süd", "λ"));
        for (String word : words) {
            String text =
                    "toplevel T; T or @; param @ = 1; @ lambda=@*@ repair=@; I replacement rate=@ @; C rbox prio @;"
                            .replace("@", word);
            assertEquals(List.of(word), Models.childNames(element(Models.valid(text), "T", Gate.class)));
            assertEquals(List.of(), SyntaxErrors.diagnose(text));
        }
    }

    @Test
    public void quotedNamesArePlainText() throws IOException {
        for (String name : List.of("OR", "toplevel", "a.b", ".", "a b", " a", "é/ü", "//x", "/*", "a;b", "C:\\temp")) {
            String text = "toplevel \"@\"; \"@\" lambda=1;".replace("@", name);
            for (FaultTree tree : List.of(Models.valid(text), Models.tree(Models.load(text)))) {
                assertEquals(
                        name,
                        ((TopEvent) tree.getStatements().get(0)).getElement().getName());
            }
        }
    }

    @Test
    public void commentsStandAnywhere() {
        Models.assertSameModel(
                Models.valid("toplevel A; A lambda=1/2;"),
                "/* a\n */toplevel/**/A; A // b\n lambda=1/* c *//2; // end");
    }
}
