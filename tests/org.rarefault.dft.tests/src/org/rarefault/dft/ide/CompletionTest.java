package org.rarefault.dft.ide;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItemKind;
import org.junit.Test;
import org.rarefault.dft.DftFile;

public class CompletionTest {
    private static final String REST = "\nparam wear = 1;\n\"Main pump\" lambda=1;\nMotor lambda=1;\n";

    private static List<String> labels(String statement) throws IOException {
        return new Typed(statement + REST).labels();
    }

    @Test
    public void proposesKeywordsAndTemplatesForAStatement() throws IOException {
        assertEquals(List.of("param", "parameter"), labels("par|"));
        assertTrue(new Typed("|").labels().containsAll(List.of("toplevel", "dialect", "basic event", "spare gate")));
        assertFalse(labels("|").contains("lambda"));
    }

    @Test
    public void proposesKindsAndAttributesAfterAName() throws IOException {
        assertTrue(labels("G |").containsAll(List.of("and", "wsp", "pdep=", "lambda=", "fail~", "KofN", "rbox")));
        assertEquals(Set.of("repair=", "repair~", "res="), Set.copyOf(labels("G lambda=1 re|;")));
        assertFalse(labels("G lambda=1 |;").contains("lambda="));
        assertEquals(List.of("weibull"), labels("G fail~w|"));
        assertEquals(
                List.of("fcfs", "prio", "random"),
                labels("G rbox |").stream().sorted().toList());
        assertEquals(
                List.of("period=", "phases="),
                labels("G inspection p|").stream().sorted().toList());
    }

    @Test
    public void proposesTheNamesInScope() throws IOException {
        assertEquals(List.of("Main pump", "Motor"), labels("G or |;"));
        assertEquals(List.of("Main pump", "Motor"), labels("G 2of3 Motor |"));
        assertEquals(List.of("wear"), labels("G lambda=2*|;"));
        assertEquals(List.of("Motor"), labels("; = ) broken (;\ntoplevel mo|"));
    }

    @Test
    public void quotesOnce() throws IOException {
        for (String typed : List.of("ma|", "\"Ma|", "\"Ma|\"", "\"Ma|x\"")) {
            assertEquals(
                    typed,
                    "G or \"Main pump\" \"Motor\";" + REST,
                    new Typed("G or " + typed + " \"Motor\";" + REST).completed("Main pump"));
        }
        assertEquals("G or \"Main pump\"" + REST, new Typed("G or \"M|" + REST).completed("Main pump"));
        assertEquals("G or \"Main pump\"" + REST, new Typed("G or \"|" + REST).completed("Main pump"));
    }

    @Test
    public void isSilentInCommentsAndNumbers() throws IOException {
        assertEquals(List.of(), labels("// to|"));
        assertEquals(List.of(), labels("/* | */"));
        assertEquals(List.of(), labels("G lambda=1|;"));
    }

    @Test
    public void everyStatementTemplateHasItsSyntaxRight() throws IOException {
        List<String> previews = new Typed("|")
                .completions().stream()
                        .filter(item -> item.getKind() == CompletionItemKind.Snippet)
                        .map(item -> item.getDetail().replace("=phases", "=2"))
                        .toList();
        assertFalse(previews.isEmpty());
        previews.forEach(preview ->
                assertTrue(preview, DftFile.parse("test.dft", preview).isParsed()));
    }
}
