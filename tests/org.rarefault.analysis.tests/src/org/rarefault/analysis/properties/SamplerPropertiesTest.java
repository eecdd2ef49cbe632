package org.rarefault.analysis.properties;

import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.Test;
import org.rarefault.analysis.IntervalKind;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.Request;
import org.rarefault.analysis.Result;

/**
 * The samplers against {@code exact}. An interval that a sampler calls converged, or exact, must hold the exact value.
 * If the intervals keep their level, each test raises a false alarm for at most one choice of seeds in 10,000.
 */
public class SamplerPropertiesTest {
    private static final double FALSE_ALARM_RATE = 1e-4;
    private static final long RUNS = 10_000;

    /** Ends the few analyses whose runs are very long. */
    private static final Duration BUDGET = Duration.ofSeconds(2);

    @Test
    public void guidedAgreesWithExact() {
        assertAgrees(Method.GUIDED, 60, 0.5);
    }

    @Test
    public void pathZvaAgreesWithExact() {
        assertAgrees(Method.PATH_ZVA, 40, 0.3);
    }

    @Test
    public void monteCarloAgreesWithExact() {
        assertAgrees(Method.MC, 40, 0.2);
    }

    @Test
    public void failureBiasingAgreesWithExact() {
        assertAgrees(Method.BFB, 40, 0.3);
    }

    @Test
    public void pathIsAgreesWithExact() {
        assertAgrees(Method.PATH_IS, 40, 0.1);
    }

    private static void assertAgrees(Method method, int trees, double comparedShare) {
        Cases cases = new Cases(4_000_000, trees);
        cases.forEach((seed, tree) -> {
            Query query = Query.values()[(int) (seed % Query.values().length)];
            OptionalDouble exact = query.exact(tree);
            Request request = query.request(method)
                    .withSeed(seed)
                    .withRuns(RUNS)
                    .withRelativeError(0.5)
                    .withMaxTime(BUDGET)
                    .withConfidence(1 - FALSE_ALARM_RATE / cases.size());
            try {
                Result result = Query.ask(tree, request);
                if (exact.isPresent() && (result.converged() || result.interval() == IntervalKind.EXACT)) {
                    double value = exact.getAsDouble();
                    assertTrue(
                            result + " misses " + value,
                            result.lower() <= value && value <= result.upper()
                                    || Query.agree(value, result.estimate()));
                    cases.count(result.converged() ? "compared" : "too wide");
                }
            } catch (RefusalException refusal) {
                cases.count("refused");
            }
        });
        cases.assertCounted("compared", comparedShare);
    }
}
