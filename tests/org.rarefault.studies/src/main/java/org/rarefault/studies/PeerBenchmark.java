package org.rarefault.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "benchmark", description = "Time guided against DFTRES on the models of table 1, to 1%% on one thread.")
final class PeerBenchmark implements Callable<Integer> {
    private static final Pattern INTERVAL = Pattern.compile("CI: \\[([^,]+), ([^\\]]+)\\]");

    /** A short run of DFTRES is repeated with the machine to itself, and the faster counts. */
    private static final double REPEATED_BELOW = 12;

    private static final double OWN_LIMIT = 60;

    @Option(names = "--dftres", required = true, paramLabel = "JAR", description = "The jar of DFTRES.")
    Path jar = Path.of("");

    @Option(names = "--jani", required = true, paramLabel = "FOLDER", description = "The models in JANI, for DFTRES.")
    Path jani = Path.of("");

    @Option(names = "--cases", required = true, paramLabel = "TSV", description = "Known values, with a suite table1.")
    Path cases = Path.of("");

    @Option(names = "--limit", paramLabel = "SECONDS", description = "When to stop DFTRES; 300 if absent.")
    double limit = 300;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Make the long runs of DFTRES first, N at a time; 1 if absent.")
    int jobs = 1;

    @Option(names = "--match", paramLabel = "REGEX", description = "Only the models whose names hold this.")
    Pattern match = Pattern.compile("");

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Launcher launcher = Launcher.of("-Xmx256m");
        System.out.println("| model | DFTRES, s | MB | holds | Rarefault, s | MB | holds | `validate`, s | speed-up |");
        System.out.println("|---".repeat(9) + "|");
        List<Row> rows = Row.read(cases).stream()
                .filter(row -> row.suite().equals("table1")
                        && match.matcher(row.name()).find())
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        List<Future<Execution>> peers = pool.invokeAll(
                rows.stream().<Callable<Execution>>map(row -> () -> peer(row)).toList());
        pool.shutdown();
        List<Double> speedUps = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            speedUps.add(compare(rows.get(i), peers.get(i).get(), launcher));
        }
        double mean =
                Math.exp(speedUps.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
        System.out.printf(Locale.ROOT, "| geometric mean | | | | | | | | %.1f |%n", mean);
        return 0;
    }

    private double compare(Row row, Execution first, Launcher launcher) {
        double value = Double.parseDouble(row.value());
        Execution again = first.seconds() < REPEATED_BELOW ? peer(row) : first;
        Execution peer = again.seconds() < first.seconds() ? again : first;
        Execution own = Execution.median(
                () -> launcher.analyze(OWN_LIMIT, row.file(), row.options() + " --method guided --threads 1"));
        Execution validate = Execution.median(
                () -> launcher.run(OWN_LIMIT, List.of("validate", row.file().toString())));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %d | %s | %.2f | %d | %s | %.2f | %.1f |%n",
                row.name(),
                peer.seconds(),
                peer.megabytes(),
                peerHolds(peer, value),
                own.seconds(),
                own.megabytes(),
                Launcher.holds(own, value),
                validate.seconds(),
                peer.seconds() / own.seconds());
        return peer.seconds() / own.seconds();
    }

    private Execution peer(Row row) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", jar.toString()));
        command.addAll(List.of("--prop Unavailability --relErr 0.01 -s 1 -p 1".split(" ")));
        command.add(jani.resolve(row.name() + ".jani").toString());
        return Execution.of(command, Map.of(), limit);
    }

    private static String peerHolds(Execution peer, double value) {
        Matcher interval = INTERVAL.matcher(peer.output());
        if (!interval.find()) {
            return peer.status() == -1 ? "stopped" : "no result";
        }
        return Double.parseDouble(interval.group(1)) <= value && value <= Double.parseDouble(interval.group(2))
                ? "yes"
                : "no";
    }
}
