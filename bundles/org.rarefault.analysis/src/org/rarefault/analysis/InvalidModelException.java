package org.rarefault.analysis;

import java.util.List;
import java.util.stream.Collectors;

/** A model has errors. The message lists its problems, one to a line. */
public final class InvalidModelException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Problem[] problems;

    InvalidModelException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(new Problem[0]);
    }

    /** All the problems of the model, of which at least one is an error. */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
