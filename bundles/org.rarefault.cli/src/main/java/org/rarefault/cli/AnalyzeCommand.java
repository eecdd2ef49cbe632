package org.rarefault.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rarefault.analysis.InvalidModelException;
import org.rarefault.analysis.Model;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Compute a measure of a model.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnalyzeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The model.")
    String file = "";

    @Mixin
    AnalysisOptions analysisOptions = new AnalysisOptions();

    @Mixin
    ModelOptions modelOptions = new ModelOptions();

    @Option(names = "--json", description = "Print one JSON object in place of the table.")
    boolean json;

    AnalyzeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidModelException, RefusalException {
        Request request = analysisOptions.applyTo(modelOptions.request());
        Report report;
        try (ProgressBar bar = new ProgressBar(console)) {
            report = Model.load(Path.of(file)).analyze(request, bar);
        }

        report.warnings().forEach(warning -> console.err().println("warning: " + warning));
        console.out().println((json ? JsonReport.format(report) : TableReport.format(report)).stripTrailing());
        if (console.interrupted().getAsBoolean()) {
            console.err().println("rarefault: interrupted; this is the result so far");
            return ExitStatus.NOT_CONVERGED;
        }
        int status = ExitStatus.of(request, report);
        if (status == ExitStatus.NOT_CONVERGED) {
            console.err().println("rarefault: the analysis ended before it reached the requested precision");
        }
        return status;
    }
}
