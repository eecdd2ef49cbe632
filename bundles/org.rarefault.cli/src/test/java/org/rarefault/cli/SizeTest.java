package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Large models load, and those beyond a stated limit are refused. */
public class SizeTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String each(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)).replace("@", Integer.toString(i + 1)))
                .collect(Collectors.joining());
    }

    static String wide(String gate, int events) {
        return "toplevel T;\n" + gate + each(events, " E#") + ";\n" + each(events, "E# lambda=1e-6 repair=1;\n");
    }

    private static String chain(int gates) {
        return "toplevel G0;\n" + each(gates, "G# or G@;\n") + "G" + gates + " lambda=1;";
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.newFile().toPath(), text).toString();
    }

    private void assertAnalysed(String text) throws IOException {
        Run run = Run.of("analyze", file(text), "--method=mc", "--measure=unreliability", "--time=1e-9", "--runs=2");
        assertEquals(run.err(), 0, run.status());
    }

    private void assertBeyondLimit(String text, String reason) throws IOException {
        String file = file(text);
        Run run = Run.of("validate", file);
        assertEquals(run.out(), 3, run.status());
        assertTrue(run.out(), run.out().contains(reason));
        Run.of("analyze", file).assertFailed(3, reason);
    }

    @Test
    public void aHundredThousandElementsLoad() throws IOException {
        assertAnalysed(wide("T or", 100_000));
    }

    @Test
    public void longChainsLoad() throws IOException {
        assertAnalysed(chain(10_000));
        assertAnalysed("toplevel E0; E0 lambda=1;" + each(3000, "S# seq E@ E#; E@ lambda=1;"));
    }

    @Test
    public void theDepthIsLimited() throws IOException {
        assertEquals(new Run(0, "", ""), Run.of("validate", file(chain(50_000))));
        assertBeyondLimit(chain(50_001), ":50003:1: error: the depth of a tree is limited to 50000 gates");
    }

    @Test
    public void theFileIsLimited() throws IOException {
        assertBeyondLimit("A;\n".repeat(500_001), ":500001:2: error: a file is limited to 500000 statements");
        assertBeyondLimit(" ".repeat((32 << 20) + 1), "limit of 32 MiB");
        assertAnalysed(chain(1) + "//" + ";".repeat(500_001));
    }

    @Test
    public void valuesAreLimited() throws IOException {
        assertBeyondLimit("toplevel A; A lambda=1e308;", ":1:22: error: lambda of \"A\" is limited to 1e150");
        assertBeyondLimit("toplevel A; A lambda=1 repair=1e-300;", "no less than 1e-150");
        assertBeyondLimit("toplevel A; A lambda=1 phases=2000000000;", "limited to 10000");
        assertBeyondLimit("toplevel A; A lambda=1; I 2000000000insp1 A;", "limited to 10000");
        assertBeyondLimit("toplevel A; A lambda=1" + "+1".repeat(201) + ";", "at most 200");
    }

    @Test
    public void aMistakeBesideALimitIsStillAMistake() throws IOException {
        assertEquals(
                1,
                Run.of("validate", file("toplevel A; A lambda=1e308 dorm=-1;")).status());
    }

    @Test
    public void theSharingOfASpareIsLimited() throws IOException {
        String text = wide("T or S", 0) + "S lambda=1;" + each(1001, "G# csp E# S; E# lambda=1;");
        Run.of("analyze", file(text)).assertFailed(3, "\"S\" is shared by 1001 spare gates");
    }
}
