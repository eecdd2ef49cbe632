package org.rarefault.studies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "scale", description = "Time guided on large generated models, and on one and two threads.")
final class ScaleBenchmark implements Callable<Integer> {
    private static final double LIMIT = 300;
    private static final String LONG_RUN = "--method guided --runs 2e8 --threads ";

    @Override
    public Integer call() throws IOException {
        Launcher launcher = Launcher.of("");
        Path file = Files.createTempFile("rarefault-study", ".dft");
        try {
            System.out.println("| model | true value | estimate | holds | runs | s | MB |");
            System.out.println("|---".repeat(7) + "|");
            for (LargeModel model :
                    List.of(Computers.of(8), Computers.of(80), Computers.of(800), Fleet.of(20), Fleet.of(200))) {
                Files.writeString(file, model.text());
                Execution run = launcher.analyze(LIMIT, file, "--method guided");
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.3e | %.3e | %s | %,.0f | %.1f | %d |%n",
                        model.name(),
                        model.value(),
                        Launcher.field(run, "estimate"),
                        Launcher.holds(run, model.value()),
                        Launcher.field(run, "runs"),
                        run.seconds(),
                        run.megabytes());
            }
            Files.writeString(file, KnownCase.resource("cabinets-4-3"));
            double one = launcher.analyze(LIMIT, file, LONG_RUN + 1).seconds();
            double two = launcher.analyze(LIMIT, file, LONG_RUN + 2).seconds();
            System.out.printf(
                    Locale.ROOT,
                    "%n200 million runs of cabinets-4-3: %.1f s on one thread, %.1f s on two, %.2f times as fast.%n",
                    one,
                    two,
                    one / two);
        } finally {
            Files.delete(file);
        }
        return 0;
    }
}
