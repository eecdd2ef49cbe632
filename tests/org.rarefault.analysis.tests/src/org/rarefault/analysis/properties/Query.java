package org.rarefault.analysis.properties;

import java.util.List;
import java.util.OptionalDouble;
import org.rarefault.analysis.InvalidModelException;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.Model;
import org.rarefault.analysis.Monitor;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.Request;
import org.rarefault.analysis.Result;

/** The five measures, as asked of the product and of the interpreter. */
enum Query {
    LONG_RUN(Measure.UNAVAILABILITY),
    INSTANT(Measure.UNAVAILABILITY, 3.0),
    MISSION(Measure.UNRELIABILITY, 2.0),
    EVER(Measure.UNRELIABILITY, Double.POSITIVE_INFINITY),
    MTTF(Measure.MTTF);

    private static final double TOLERANCE = 1e-6;

    private final Request request;

    Query(Measure measure, Double... times) {
        request = Request.defaults()
                .withMeasure(measure)
                .withTimes(List.of(times))
                .withThreads(1);
    }

    static boolean agree(double one, double other) {
        return one == other || Math.abs(one - other) <= TOLERANCE * Math.min(one, other);
    }

    static Result ask(Tree tree, Request request) throws RefusalException {
        try {
            return Model.parse("random.dft", tree.toString())
                    .analyze(request, Monitor.NONE)
                    .results()
                    .get(0);
        } catch (InvalidModelException | RuntimeException failure) {
            throw new AssertionError(failure + " in\n" + tree, failure);
        }
    }

    Request request(Method method) {
        return request.withMethod(method);
    }

    /** The answer of {@code exact}, unless it refuses. */
    OptionalDouble exact(Tree tree) {
        try {
            return OptionalDouble.of(ask(tree, request(Method.EXACT)).estimate());
        } catch (RefusalException refusal) {
            return OptionalDouble.empty();
        }
    }

    double solve(ExplicitChain chain) {
        return switch (this) {
            case LONG_RUN -> chain.downAt(Double.POSITIVE_INFINITY);
            case INSTANT -> chain.downAt(request.times().get(0));
            case MISSION, EVER -> chain.untilFailure().downAt(request.times().get(0));
            case MTTF -> chain.meanTimeToFailure();
        };
    }
}
