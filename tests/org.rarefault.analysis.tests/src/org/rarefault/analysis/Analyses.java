package org.rarefault.analysis;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.Duration;

/** Runs small models. Each statistical assertion here raises a false alarm about once in a million seeds. */
final class Analyses {
    private Analyses() {}

    static Request request(Method method) {
        return Request.defaults()
                .withMethod(method)
                .withSeed(1)
                .withConfidence(1 - 1e-6)
                .withMaxTime(Duration.ofSeconds(120));
    }

    static Report report(String model, Request request) {
        try {
            return Model.parse("test.dft", model).analyze(request, Monitor.NONE);
        } catch (InvalidModelException | RefusalException failure) {
            throw new AssertionError(failure.getMessage(), failure);
        }
    }

    static Result result(String model, Request request) {
        return report(model, request).results().get(0);
    }

    static void assertHolds(double expected, Result result) {
        // The slack is for the rounding of the expected value.
        boolean holds = result.lower() <= expected * (1 + 1e-9) && expected * (1 - 1e-9) <= result.upper();
        assertTrue(result + " misses " + expected, result.converged() && holds);
    }

    static void assertRefused(String model, Request request, String... words) {
        String message = assertThrows(
                        RefusalException.class,
                        () -> Model.parse("test.dft", model).analyze(request, Monitor.NONE))
                .getMessage();
        for (String word : words) {
            assertTrue(message, message.contains(word));
        }
    }
}
