package org.rarefault.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rarefault.analysis.InvalidRequestException;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.Request;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code analyze} that say what to compute and how. */
final class AnalysisOptions {
    @Option(
            names = "--measure",
            paramLabel = "M",
            description = "unavailability (long-run, or at --time), unreliability (first failure by --time),"
                    + " mttf or probability. Default: what suits the model.")
    Optional<Measure> measure = Optional.empty();

    @Option(names = "--time", paramLabel = "T[,T...]", description = "Give one result for each time; may be inf.")
    List<String> times = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "auto, exact, mc, bfb, path-zva, guided, path-is, cross-entropy,"
                    + " mincut or state-classes. Default: auto.")
    Optional<Method> method = Optional.empty();

    @Option(
            names = "--rel-error",
            paramLabel = "E",
            description = "Stop at this half-width over the estimate. Default: 0.01.")
    Optional<Double> relativeError = Optional.empty();

    @Option(names = "--confidence", paramLabel = "C", description = "The level of the interval. Default: 0.95.")
    Optional<Double> confidence = Optional.empty();

    @Option(names = "--max-time", paramLabel = "SECONDS", description = "The time budget. Default: 600.")
    Optional<Double> maxSeconds = Optional.empty();

    @Option(names = "--runs", paramLabel = "N", description = "Do this many runs, whatever precision they reach.")
    Optional<Long> runs = Optional.empty();

    @Option(names = "--seed", paramLabel = "S", description = "Default: random, and printed.")
    Optional<Long> seed = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    Optional<Integer> threads = Optional.empty();

    @Option(
            names = "--state-limit",
            paramLabel = "N",
            description = "The most states that the method exact may explore. Default: 2000000.")
    Optional<Integer> stateLimit = Optional.empty();

    @Option(names = "--target", paramLabel = "NAME", description = "What counts as failure. Default: the top event.")
    Optional<String> target = Optional.empty();

    @Option(
            names = "--resolve",
            paramLabel = "order",
            description = "Settle nondeterminism by order of declaration. Default: refuse it.")
    Optional<String> resolve = Optional.empty();

    Request applyTo(Request base) {
        Request request = base.withTimes(parseTimes()).withResolveByOrder(resolvesByOrder());
        request = measure.map(request::withMeasure).orElse(request);
        request = method.map(request::withMethod).orElse(request);
        request = relativeError.map(request::withRelativeError).orElse(request);
        request = confidence.map(request::withConfidence).orElse(request);
        request = maxSeconds
                .map(AnalysisOptions::duration)
                .map(request::withMaxTime)
                .orElse(request);
        request = runs.map(request::withRuns).orElse(request);
        request = seed.map(request::withSeed).orElse(request);
        request = threads.map(request::withThreads).orElse(request);
        request = stateLimit.map(request::withStateLimit).orElse(request);
        return target.map(Arguments::name).map(request::withTarget).orElse(request);
    }

    /** Picocli's own splitting would drop an empty last item, and so read {@code --time ,} as no time at all. */
    private List<Double> parseTimes() {
        List<Double> values = new ArrayList<>();
        for (String list : times) {
            try {
                for (String time : list.split(",", -1)) {
                    values.add(Arguments.real(time));
                }
            } catch (TypeConversionException e) {
                throw new InvalidRequestException("--time " + list + ": " + e.getMessage());
            }
        }
        return values;
    }

    private boolean resolvesByOrder() {
        if (resolve.isPresent() && !resolve.get().equals("order")) {
            throw new InvalidRequestException("--resolve takes 'order', not '" + resolve.get() + "'");
        }
        return resolve.isPresent();
    }

    private static Duration duration(double seconds) {
        // The cast saturates, so inf becomes the longest budget.
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }
}
