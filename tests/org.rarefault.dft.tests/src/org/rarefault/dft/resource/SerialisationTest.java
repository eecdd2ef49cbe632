package org.rarefault.dft.resource;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.rarefault.dft.Models.element;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rarefault.dft.Models;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.dft.syntax.Lexeme;
import org.rarefault.model.BinaryOperation;
import org.rarefault.model.Declaration;
import org.rarefault.model.Dependency;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreeFactory;
import org.rarefault.model.FaultTreePackage;
import org.rarefault.model.Gate;
import org.rarefault.model.Inspection;
import org.rarefault.model.NumberLiteral;
import org.rarefault.model.Operator;
import org.rarefault.model.PriorityGate;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.RepairPolicy;
import org.rarefault.model.Replacement;
import org.rarefault.model.Statement;
import org.rarefault.model.VotingGate;

/** A diagram saves after every edit, and what it saves must read back as the same model. */
public class SerialisationTest {
    private static final FaultTreeFactory FACTORY = FaultTreeFactory.eINSTANCE;
    private static final String TEXT = """
            // Head
            toplevel T;

            // The gate
            T  and  A B; // trailing
            // First
            A lambda = 1.0E-3;
            // Second
            B lambda=2;
            """;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String edited(String text, Consumer<FaultTree> edit) throws IOException {
        Resource resource = Models.load(text);
        EcoreUtil.resolveAll(resource);
        edit.accept(Models.tree(resource));
        String saved = Models.save(resource);
        Models.assertSameModel(Models.tree(resource), saved);
        return saved.replace("\r\n", "\n");
    }

    private static NumberLiteral number(double value) {
        NumberLiteral number = FACTORY.createNumberLiteral();
        number.setValue(value);
        return number;
    }

    @Test
    public void anUntouchedFileStaysAsItIs() throws IOException {
        assertEquals(TEXT, edited(TEXT, tree -> {}));
        assertEquals("  A;  B ; /* a\n*/ C; // c", edited("  A;  B ; /* a\n*/ C; // c", tree -> {}));
        assertEquals(Models.EVERYTHING, edited(Models.EVERYTHING, tree -> {}));
        assertEquals("toplevel Unknown;", Models.save(Models.load("toplevel Unknown;")));
    }

    @Test
    public void aModelWithoutTextCanBeWritten() throws IOException {
        FaultTree copy = EcoreUtil.copy(Models.valid(Models.EVERYTHING));
        String saved = edited("// empty", tree -> tree.getStatements().addAll(copy.getStatements()));
        assertTrue(
                saved, saved.contains("\n\"C\" fail~weibull(2, 9000) repair~uniform(8, 24) dorm~exponential(1e-6);\n"));
    }

    @Test
    public void everyKindOfStatementCanBeCreatedEmpty() throws IOException {
        for (EClassifier classifier : FaultTreePackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type
                    && !type.isAbstract()
                    && FACTORY.create(type) instanceof Statement statement) {
                if (statement instanceof Declaration declaration) {
                    declaration.setName("New");
                }
                String saved = edited(TEXT, tree -> tree.getStatements().add(statement));
                assertTrue(saved, saved.startsWith(TEXT));
            }
        }
    }

    @Test
    public void everyElementCanBeDeleted() throws IOException {
        for (String name :
                new NameIndex(Models.valid(Models.EVERYTHING)).elements().keySet()) {
            edited(Models.EVERYTHING, tree -> EcoreUtil.delete(element(tree, name, Element.class)));
        }
    }

    @Test
    public void aRenameChangesOnlyTheName() throws IOException {
        assertEquals(
                TEXT.replace("A ", "\"3\\\" or \\\\\" "),
                edited(TEXT, tree -> element(tree, "A", Element.class).setName("3\" or \\")));
    }

    @Test
    public void aDeletionKeepsTheCommentsOfOtherStatements() throws IOException {
        String saved = edited(TEXT, tree -> EcoreUtil.delete(element(tree, "A", Element.class)));
        assertEquals(
                List.of("// Head", "// The gate", "// trailing", "// Second"),
                saved.lines()
                        .filter(line -> line.contains("//"))
                        .map(line -> line.substring(line.indexOf("//")))
                        .toList());
    }

    @Test
    public void aCommentAtTheEndDoesNotSwallowANewStatement() throws IOException {
        for (String text : List.of("// last", "A lambda=1; // last", "A lambda=1;\n// last")) {
            String saved = edited(text, tree -> tree.getStatements().add(FACTORY.createResolveOrder()));
            assertTrue(saved, saved.contains("// last"));
        }
    }

    @Test
    public void commentsMoveWithTheirStatement() throws IOException {
        assertEquals(
                "// Head\n\n// b\nB; // bb\nA; /* aa */\n// Tail",
                edited(
                        "// Head\n\nA; /* aa */\n// b\nB; // bb\n// Tail",
                        tree -> tree.getStatements().move(0, 1)));
        assertEquals(
                "B; // b\nA;", edited("A;B; // b", tree -> tree.getStatements().move(0, 1)));
    }

    @Test
    public void aHeadingOutlivesTheStatementBelowIt() throws IOException {
        assertEquals(
                "A;\n// Heading\n\nC;",
                edited(
                        "A;\n// Heading\n\n// b\nB; // bb\nC;",
                        tree -> tree.getStatements().remove(1)));
    }

    @Test
    public void aCommentWithinAnEditedStatementStaysOnce() throws IOException {
        String saved = edited(
                "T or A /* a */ B // b\n C; A; B; C;", tree -> EcoreUtil.delete(element(tree, "B", Element.class)));
        assertEquals(
                saved,
                List.of("/* a */", "// b"),
                Lexeme.commentsOf(saved).stream().map(Lexeme::text).sorted().toList());
    }

    @Test
    public void aSaveThatFailsLeavesTheFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.newFile().toPath(), "A adn B;");
        Resource resource = Models.load(Files.readString(file));
        resource.setURI(URI.createFileURI(file.toString()));
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals("A adn B;", Files.readString(file));
    }

    @Test
    public void inputsCanBeReordered() throws IOException {
        String saved = edited(
                TEXT, tree -> element(tree, "T", Gate.class).getChildren().move(0, 1));
        assertEquals(
                TEXT.lines().filter(line -> !line.startsWith("T ")).toList(),
                saved.lines().filter(line -> !line.startsWith("T ")).toList());
        assertTrue(saved, saved.contains("; // trailing\n"));
    }

    @Test
    public void aShortScheduleIsSpeltOutWhenItHasTo() throws IOException {
        String saved = edited(Models.EVERYTHING, tree -> {
            BinaryOperation half = FACTORY.createBinaryOperation();
            half.setLeft(number(1));
            half.setOperator(Operator.DIVIDE);
            half.setRight(number(2));
            element(tree, "I1", Inspection.class).setRate(half);
            element(tree, "I2", Inspection.class).setRate(number(3));
            element(tree, "R1", Replacement.class).setRate(null);
            element(tree, "Of", VotingGate.class).setTotal(null);
            element(tree, "Fdep", Dependency.class).setProbability(number(0.5));
            element(tree, "Pand", PriorityGate.class).setExclusive(true);
            element(tree, "C1", RepairCrew.class).setPolicy(RepairPolicy.OPEN);
        });
        assertTrue(saved, saved.contains("\"I1\" inspection phases=2 rate=1/2 \"A\" \"And\";"));
    }
}
