package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class CommandsTest {
    private static final String VALID =
            "toplevel Top;\nparam wear = 1;\nTop and A B;\nA lambda=wear repair=9;\nB lambda=wear repair=9;\n";
    private static final String UNKNOWN_CHILD = "toplevel Top;\nTop and A Missing;\nA lambda=1;\nIdle lambda=1;\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder.getRoot().toPath(), "a model", ".dft"), text)
                .toString();
    }

    @Test
    public void validateIsSilentOnAValidModel() throws IOException {
        assertEquals(new Run(0, "", ""), Run.of("validate", file(VALID), "--dialect", "kepler"));
    }

    @Test
    public void validateGivesThePlaceAndGoesOnAfterAFailure() throws IOException {
        String broken = file(UNKNOWN_CHILD);
        Run run = Run.of("validate", "absent.dft", broken, file(VALID));
        assertEquals(1, run.status());
        assertTrue(run.out(), run.out().contains(broken + ":2:11: error: "));
        assertTrue(run.out(), run.out().startsWith("absent.dft:1:1: error: "));
    }

    @Test
    public void aWarningDoesNotFailValidation() throws IOException {
        Run run = Run.of("validate", file(VALID + "Idle lambda=1;\n"));
        assertEquals(0, run.status());
        assertTrue(run.out(), run.out().contains(":6:1: warning: "));
    }

    @Test
    public void validateChecksOverriddenValues() throws IOException {
        assertEquals(1, Run.of("validate", file(VALID), "--set", "wear=-1").status());
    }

    @Test
    public void anUnknownParameterIsWrongUsage() throws IOException {
        Run.of("validate", file(VALID), "--set", "waer=1").assertFailed(2, "wear");
        Run.of("analyze", file(VALID), "--set", "waer=1").assertFailed(2, "wear");
    }

    @Test
    public void analyzeEndsWithTheErrorOfAnInvalidModel() throws IOException {
        Run.of("analyze", file(UNKNOWN_CHILD), "--json").assertFailed(1, ":2:11: error: ");
    }

    @Test
    public void analyzeExplainsAnUnreadableFile() {
        Run.of("analyze", "@absent.dft").assertFailed(1, "@absent.dft:1:1: error: ");
        Run.of("analyze", folder.getRoot().toString()).assertFailed(1, "cannot be read");
    }

    private static JsonObject firstResult(Run run) {
        return JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    public void analyzePrintsOnlyJsonAndPassesOnWarnings() throws IOException {
        Run run = Run.of(
                "analyze",
                file(VALID + "Idle lambda=1;\n"),
                "--measure=unavailability",
                "--seed=1",
                "--set=wear=3",
                "--json");
        assertEquals(run.err(), 0, run.status());
        // Two independent parts, each down for 3 / (3 + 9) of the time. The tolerance of three half-widths
        // at 95% is 5.9 standard errors, so a false alarm has a chance of about 4e-9.
        assertEquals(1.0 / 16, firstResult(run).get("estimate").getAsDouble(), 0.03 / 16);
        assertTrue(run.out(), run.out().contains(":6:1: "));
        assertTrue(run.err(), run.err().matches("(?s)warning: .*:6:1: .*Idle.*"));
    }

    @Test
    public void allOfAFixedNumberOfRunsIsDoneWithoutThePrecision() throws IOException {
        Run run = Run.of("analyze", file(VALID), "--method=mc", "--runs=1e3", "--seed=1", "--json");
        assertEquals(run.err(), 0, run.status());
        assertEquals(1000, firstResult(run).get("runs").getAsLong());
        assertFalse(firstResult(run).get("converged").getAsBoolean());
    }

    @Test
    public void theEndOfTheBudgetStillPrintsAResult() throws IOException {
        Run run = Run.of("analyze", file(VALID), "--method=mc", "--rel-error=1e-9", "--max-time=0.2", "--json");
        assertEquals(run.err(), 4, run.status());
        assertFalse(firstResult(run).get("converged").getAsBoolean());
    }

    @Test
    public void anInterruptionStillPrintsAReport() throws IOException {
        Run run = Run.interrupted("analyze", file(VALID), "--method=mc", "--seed=5", "--json");
        assertEquals(run.err(), 4, run.status());
        assertEquals(
                5,
                JsonParser.parseString(run.out()).getAsJsonObject().get("seed").getAsLong());
    }

    @Test
    public void aMeasureThatDoesNotSuitTheModelIsRefused() throws IOException {
        Run.of("analyze", file(VALID), "--measure=probability").assertFailed(3, "refused");
    }
}
