package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs the packaged archive as a user would: unpacked under an awkward name, and through a relative link. */
public class ArchiveIT {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path directory;

    @Before
    public void unpack() throws Exception {
        directory = folder.getRoot().toPath();
        Files.createDirectory(directory.resolve("my tools"));
        assertEquals(
                0,
                run("tar", "-xzf", System.getProperty("archive"), "--strip-components=1", "-C", "my tools")
                        .status());
        Files.createSymbolicLink(directory.resolve("link"), Path.of("my tools/bin/rarefault"));
    }

    private Run run(String... command) throws Exception {
        Path out = directory.resolve("out");
        Path err = directory.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertTrue("the command hangs", process.waitFor(5, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Test
    public void lackOfMemoryWhileReadingGetsAdvice() throws Exception {
        Files.writeString(directory.resolve("large.dft"), SizeTest.wide("T or", 100_000));
        for (String command : List.of("validate", "analyze")) {
            run("env", "RAREFAULT_OPTS=-Xmx32m", "./link", command, "large.dft").assertFailed(3, "RAREFAULT_OPTS=-Xmx");
        }
    }

    @Test
    public void lackOfMemoryWhileAnalysingGetsAdvice() throws Exception {
        Files.writeString(directory.resolve("wide.dft"), SizeTest.wide("T or", 50));
        assertEquals(
                0,
                run("env", "RAREFAULT_OPTS=-Xmx16m", "./link", "validate", "wide.dft")
                        .status());
        String times =
                IntStream.rangeClosed(1, 20_000).mapToObj(Integer::toString).collect(Collectors.joining(","));
        run(
                        "env",
                        "RAREFAULT_OPTS=-Xmx16m",
                        "./link",
                        "analyze",
                        "wide.dft",
                        "--method=mc",
                        "--threads=64",
                        "--measure=unreliability",
                        "--time",
                        times,
                        "--runs=1e6")
                .assertFailed(3, "RAREFAULT_OPTS=-Xmx");
    }

    @Test
    public void runsAnywhereWithCleanOutput() throws Exception {
        Run version = run("./link", "--version");
        assertTrue(version.toString(), version.out().matches("rarefault \\d+\\.\\d+\\.\\d+\\S*\n"));

        Run analysis = run("./link", "analyze", "my tools/examples/railway-cabinets.dft", "--seed=1");
        assertEquals(analysis.err(), 0, analysis.status());
        assertTrue(analysis.out(), analysis.out().contains("long-run unavailability"));

        Files.writeString(directory.resolve("broken.dft"), "toplevel A;\nA lambda=;\n");
        run("./link", "analyze", "broken.dft").assertFailed(1, "broken.dft:2:");
    }
}
