package org.rarefault.studies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * No method can beat the time that the command takes on a trivial model. So the named methods are run only on the rows
 * where {@code auto} takes more than twice that, and only for as long as {@code auto} took.
 */
@Command(name = "auto", description = "List the cases on which auto is more than twice as slow as a named method.")
final class AutoBenchmark implements Callable<Integer> {
    private static final double LIMIT = 120;
    private static final List<String> NAMED = List.of("exact", "guided", "path-zva", "path-is", "bfb", "mc");

    @Option(names = "--cases", required = true, paramLabel = "TSV", description = "Known values.")
    Path cases = Path.of("");

    @Override
    public Integer call() throws IOException {
        Launcher launcher = Launcher.of("");
        Path trivial =
                Files.writeString(Files.createTempFile("rarefault-study", ".dft"), "toplevel A; A lambda=1 repair=1;");
        double floor = Execution.median(() -> launcher.analyze(LIMIT, trivial, "--method exact"))
                .seconds();
        Files.delete(trivial);
        int answered = 0;
        int slow = 0;
        for (Row row : Row.read(cases)) {
            if (row.file().toString().endsWith(".dft")) {
                Supplier<Execution> auto = () -> launcher.analyze(LIMIT, row.file(), row.options());
                Execution first = auto.get();
                answered += first.status() == 0 ? 1 : 0;
                if (first.status() == 0
                        && first.seconds() > 2 * floor
                        && isBeaten(row, Execution.median(auto).seconds(), launcher)) {
                    slow++;
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "A trivial model takes %.2f s. Of %d rows that auto answers, it is more than twice as slow on %d.%n",
                floor,
                answered,
                slow);
        return slow == 0 ? 0 : 1;
    }

    private static boolean isBeaten(Row row, double auto, Launcher launcher) {
        double best = Double.POSITIVE_INFINITY;
        for (String method : NAMED) {
            Execution named = launcher.analyze(Math.min(best, auto), row.file(), row.options() + " --method " + method);
            best = named.status() == 0 ? named.seconds() : best;
        }
        System.out.printf(
                Locale.ROOT,
                "%s %s: auto %.2f s, best named %s%n",
                row.name(),
                row.options(),
                auto,
                best < auto ? String.format(Locale.ROOT, "%.2f s", best) : "no faster");
        return auto > 2 * best;
    }
}
