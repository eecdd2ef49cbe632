package org.rarefault.dft.ide;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.Test;
import org.rarefault.dft.Models;

public class EditingTest {
    private static void assertRefused(String text, String name, String reason) {
        String message = assertThrows(ResponseErrorException.class, () -> new Typed(text).renamed(name))
                .getMessage();
        assertTrue(message, message.contains(reason));
    }

    @Test
    public void renamesEveryUseInItsOwnStyle() throws IOException {
        String text = "toplevel A; param A = 1; G or \"A\" |A; A lambda=A; // A";
        assertEquals("toplevel B; param A = 1; G or \"B\" B; B lambda=A; // A", new Typed(text).renamed("B"));
        assertEquals("toplevel \"2\\\" pipe\"; \"2\\\" pipe\";", new Typed("toplevel |A; A;").renamed("2\" pipe"));
        assertEquals("\"param\";", new Typed("|A;").renamed("param"));
        assertEquals("\"x y\";", new Typed("|A;").renamed("\"x y\""));
        assertEquals("param b = 1; A lambda=2*b;", new Typed("param |A = 1; A lambda=2*A;").renamed("b"));
        assertEquals("D pdep=0.5 e1 B; e1;", new Typed("D pdep=0.5A B; |A;").renamed("e1"));
        assertEquals("toplevel A; A; B;", new Typed("toplevel A; A; |A;").renamed("B"));
    }

    @Test
    public void renamingReachesEveryKindOfReference() throws IOException {
        for (String name : List.of("\"A\"", "\"D\"", "\"And\"", "\"Top\"")) {
            assertEquals(
                    Models.EVERYTHING.replace(name, "\"New\""),
                    new Typed(Models.EVERYTHING.replaceFirst(name, "|" + name)).renamed("New"));
        }
    }

    @Test
    public void refusesARenameThatWouldChangeTheModel() {
        assertRefused("|A; B;", "B", "in use");
        assertRefused("|A; \"\u00e9\";", "e\u0301", "in use");
        assertRefused("|A;", " ", "empty");
        assertRefused("|A;", "a\nb", "lines");
        assertRefused("param |a;", "a b", "letters");
        assertRefused("|A; G or A = ;", "B", "syntax errors");
        assertRefused("A |lambda=1;", "B", "no name");
    }

    @Test
    public void fixesUnknownNames() throws IOException {
        assertEquals(
                Map.of(
                        "Change to \"Pump\"",
                        "toplevel \"Pump\"; // top\r\nPump lambda=1;",
                        "Create the basic event \"Pmup\"",
                        "toplevel \"Pmup\"; // top\r\n\"Pmup\";\r\nPump lambda=1;"),
                new Typed("toplevel \"Pmup\"; // top\r\nPump lambda=1;").fixed());
        assertEquals(
                Map.of("Declare the parameter x", "toplevel A; A lambda=x;\nparam x;"),
                new Typed("toplevel A; A lambda=x;").fixed());
        assertEquals(
                Map.of("Change to lambda", "toplevel A; A lambda=1;"), new Typed("toplevel A; A lamda=1;").fixed());
    }

    @Test
    public void formatsWithTheLineEndingOfTheText() throws IOException {
        assertEquals(
                "toplevel A;\r\nA lambda=1;\r\nB prob=1;\r\n",
                new Typed("toplevel   A ;\r\nA lambda = 1; B prob=1;").formatted());
        assertEquals("A   lambda = ;", new Typed("A   lambda = ;").formatted());
    }

    @Test
    public void coloursByRole() throws IOException {
        assertEquals(
                "or:variable+definition 2of:keyword 3:keyword and:variable /*a:comment b*/:comment"
                        + " A:variable+definition rate:property rate:parameter 2:number",
                new Typed("or 2of3 and; /*a\nb*/ A rate=rate*2;").colours());
    }

    @Test
    public void seesPastSyntaxErrors() throws IOException {
        String text = "toplevel ) ;\nG 2of3 |A B (\nB lambda=1;\nA lambda=;\nparam p = 1;\nC rbox fcfs A;";
        assertEquals(List.of(4), new Typed(text).definitionLines());
        assertEquals(
                List.of("toplevel ", "G 2of3", "B event", "A event", "p parameter", "C rbox fcfs"),
                new Typed(text).outline());
    }

    @Test
    public void damagedTextsGetTheCommandLinesProblemsAndBreakNoService() throws IOException {
        Random random = new Random(1);
        List<String> pieces =
                List.of("", "", "", ";", "\"", "(", "=", "/*", "\n", " x ", " or ", "~", "1e999", "\u201c", "-");
        for (int round = 0; round < 150; round++) {
            StringBuilder text = new StringBuilder(Models.EVERYTHING);
            int place = 0;
            for (int damage = round % 3 == 0 ? 30 : 1; damage > 0; damage--) {
                place = random.nextInt(text.length());
                text.replace(place, place + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
            }
            List<String> expected = Models.problems(text.toString()).stream()
                    .map(problem -> problem.line() + ":" + problem.column() + " " + problem.message())
                    .toList();
            Typed typed = new Typed(
                    text.insert(Math.min(text.length(), place + 1), '|').toString());
            assertEquals(
                    text.toString(),
                    expected,
                    typed.issues().stream()
                            .map(issue -> issue.getLineNumber() + ":" + issue.getColumn() + " " + issue.getMessage())
                            .toList());
            assertFalse(typed.colours().isEmpty());
            assertNotNull(typed.outline());
            assertNotNull(typed.completions());
            assertNotNull(typed.hover());
            assertNotNull(typed.definitionLines());
            assertEquals(
                    text.toString().replaceAll("[|\\s]", ""), typed.formatted().replaceAll("\\s", ""));
        }
    }
}
