package org.rarefault.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rarefault.analysis.internal.Analyzer;
import org.rarefault.dft.DftFile;

/**
 * A model that has been read, valid or not. It serves any number of requests, and does not see later changes to its
 * file.
 */
public final class Model {
    private final DftFile file;

    private Model(DftFile file) {
        this.file = file;
    }

    /** Reads a model from a file. If the file cannot be read, that is the model's one problem. */
    public static Model load(Path path) {
        return new Model(DftFile.read(path));
    }

    /** Reads a model from its text. Problems and reports name it {@code fileName}. */
    public static Model parse(String fileName, String text) {
        return new Model(DftFile.parse(fileName, text));
    }

    /** The problems in the order of the file. A parameter that has no value yet is not an error here. */
    public List<Problem> problems() {
        return problems(Request.defaults());
    }

    /**
     * The problems under the parameters and the dialect of a request.
     *
     * @throws InvalidRequestException if the request sets a parameter that the model does not have
     */
    public List<Problem> problems(Request request) {
        return check(request, false);
    }

    /**
     * Answers a request, and blocks until it is done, out of time or cancelled. The model's own warnings come first in
     * the report.
     *
     * @throws InvalidModelException if the model has errors, or uses a parameter that has no value
     * @throws RefusalException if the model is valid but cannot be analysed as asked
     * @throws InvalidRequestException if the request does not fit the model
     */
    public Report analyze(Request request, Monitor monitor) throws InvalidModelException, RefusalException {
        List<Problem> problems = check(request, true);
        List<String> warnings = new ArrayList<>();
        for (Problem problem : problems) {
            if (problem.severity() == Severity.ERROR) {
                throw new InvalidModelException(problems);
            } else if (problem.severity() == Severity.WARNING) {
                warnings.add(problem.file() + ":" + problem.line() + ":" + problem.column() + ": " + problem.message());
            }
        }
        Report report = Analyzer.analyze(file.name(), file.tree(), request, monitor);
        warnings.addAll(report.warnings());
        return new Report(report.model(), report.seed(), warnings, report.notes(), report.results());
    }

    private List<Problem> check(Request request, boolean valuesRequired) {
        if (file.isParsed()) {
            requireKnownParameters(request);
        }
        Optional<org.rarefault.model.Dialect> dialect =
                request.dialect().map(asked -> org.rarefault.model.Dialect.valueOf(asked.name()));
        return file.problems(request.parameters(), dialect, valuesRequired).stream()
                .map(found -> new Problem(
                        file.name(),
                        found.line(),
                        found.column(),
                        Severity.valueOf(found.severity().name()),
                        found.code(),
                        found.message()))
                .toList();
    }

    private void requireKnownParameters(Request request) {
        List<String> known = file.parameterNames();
        for (String name : request.parameters().keySet()) {
            if (!known.contains(name)) {
                throw new InvalidRequestException(file.name() + " has no parameter '" + name + "'; it has "
                        + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
    }
}
