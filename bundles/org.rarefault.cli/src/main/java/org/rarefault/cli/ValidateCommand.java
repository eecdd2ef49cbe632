package org.rarefault.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rarefault.analysis.InvalidRequestException;
import org.rarefault.analysis.Model;
import org.rarefault.analysis.Problem;
import org.rarefault.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "List the problems of models as file:line:column: severity: message.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ValidateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models.")
    List<String> files = new ArrayList<>();

    @Mixin
    ModelOptions modelOptions = new ModelOptions();

    ValidateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Request request = modelOptions.request();
        int status = ExitStatus.DONE;
        for (String file : files) {
            if (console.interrupted().getAsBoolean()) {
                console.err().println("rarefault: interrupted before " + file);
                return ExitStatus.NOT_CONVERGED;
            }
            status = Math.max(status, validate(file, request));
        }
        return status;
    }

    private int validate(String file, Request request) {
        try {
            List<Problem> problems = Model.load(Path.of(file)).problems(request);
            problems.forEach(console.out()::println);
            return ExitStatus.of(problems);
        } catch (InvalidPathException | InvalidRequestException e) {
            return Failures.report(e, console.err(), false);
        }
    }
}
