package org.rarefault.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One run of a whole process.
 *
 * @param seconds from its start to its end, or the limit at which it was stopped
 * @param megabytes its peak resident memory; 0 where the system does not tell
 * @param status -1 if it was stopped
 */
record Execution(double seconds, long megabytes, int status, String output) {
    private static final int POLL_MILLIS = 20;
    private static final int REPEATS = 3;

    static Execution of(List<String> command, Map<String, String> environment, double limit) {
        try {
            Path output = Files.createTempFile("rarefault-study", ".txt");
            try {
                ProcessBuilder builder = new ProcessBuilder(command)
                        .redirectOutput(output.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD);
                builder.environment().putAll(environment);
                return watch(builder, output, limit);
            } finally {
                Files.delete(output);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    /** The run of median time among three. */
    static Execution median(Supplier<Execution> run) {
        return Stream.generate(run)
                .limit(REPEATS)
                .sorted(Comparator.comparingDouble(Execution::seconds))
                .toList()
                .get(REPEATS / 2);
    }

    private static Execution watch(ProcessBuilder builder, Path output, double limit)
            throws IOException, InterruptedException {
        long began = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
                if (System.nanoTime() - began > limit * 1e9) {
                    return new Execution(limit, peak, -1, "");
                }
            }
            return new Execution(
                    (System.nanoTime() - began) / 1e9, peak, process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
