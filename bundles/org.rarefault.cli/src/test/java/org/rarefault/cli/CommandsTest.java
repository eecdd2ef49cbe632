package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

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
}
