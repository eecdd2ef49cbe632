package org.rarefault.release;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a finished process printed, on both streams, and its exit status. */
record Outcome(int status, String output) {
    private static final int PATIENCE_MINUTES = 5;

    static Outcome of(Path directory, List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(directory, "output", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(command + " did not end:\n" + Files.readString(log));
        }
        return new Outcome(process.exitValue(), Files.readString(log));
    }

    Outcome expect(int expectedStatus) {
        assertEquals(output, expectedStatus, status);
        return this;
    }
}
