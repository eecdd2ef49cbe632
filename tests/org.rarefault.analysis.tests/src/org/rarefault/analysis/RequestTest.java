package org.rarefault.analysis;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.Test;

public class RequestTest {
    private final Request defaults = Request.defaults();

    @Test
    public void defaultsAreThoseOfTheManual() {
        assertEquals(Method.AUTO, defaults.method());
        assertEquals(0.01, defaults.relativeError(), 0);
        assertEquals(0.95, defaults.confidence(), 0);
        assertEquals(Duration.ofSeconds(600), defaults.maxTime());
        assertEquals(2_000_000, defaults.stateLimit());
        assertTrue(defaults.measure().isEmpty()
                && defaults.runs().isEmpty()
                && defaults.seed().isEmpty());
        assertFalse(defaults.resolveByOrder());
    }

    @Test
    public void aChangeKeepsEveryOtherOption() {
        Request request = defaults.withMeasure(Measure.MTTF)
                .withTimes(List.of(2.0))
                .withMethod(Method.MC)
                .withRelativeError(0.5)
                .withConfidence(0.8)
                .withMaxTime(Duration.ofSeconds(3))
                .withRuns(4)
                .withSeed(5)
                .withThreads(61)
                .withParameter("a", 7)
                .withTarget("T")
                .withDialect(Dialect.STORM)
                .withResolveByOrder(true)
                .withStateLimit(8)
                .withParameters(Map.of("b", 9.0));
        assertEquals(
                List.of(
                        Optional.of(Measure.MTTF),
                        List.of(2.0),
                        Method.MC,
                        0.5,
                        0.8,
                        Duration.ofSeconds(3),
                        OptionalLong.of(4),
                        OptionalLong.of(5),
                        61,
                        Map.of("a", 7.0, "b", 9.0),
                        Optional.of("T"),
                        Optional.of(Dialect.STORM),
                        true,
                        8),
                List.of(
                        request.measure(),
                        request.times(),
                        request.method(),
                        request.relativeError(),
                        request.confidence(),
                        request.maxTime(),
                        request.runs(),
                        request.seed(),
                        request.threads(),
                        request.parameters(),
                        request.target(),
                        request.dialect(),
                        request.resolveByOrder(),
                        request.stateLimit()));
    }

    @Test
    public void aRequestCannotBeChanged() {
        List<Double> times = new ArrayList<>(List.of(1.0));
        Request request = defaults.withTimes(times).withParameter("a", 1);
        times.add(2.0);
        request.withParameter("b", 2);
        assertEquals(List.of(1.0), request.times());
        assertEquals(Map.of("a", 1.0), request.parameters());
        assertEquals(List.of(), defaults.times());
        assertThrows(
                UnsupportedOperationException.class, () -> request.parameters().clear());
    }

    @Test
    public void valuesOutOfRangeAreRejected() {
        for (double bad : new double[] {0, 1, -0.5, Double.NaN}) {
            assertThrows(InvalidRequestException.class, () -> defaults.withRelativeError(bad));
            assertThrows(InvalidRequestException.class, () -> defaults.withConfidence(bad));
        }
        for (double bad : new double[] {Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertThrows(InvalidRequestException.class, () -> defaults.withTimes(List.of(1.0, bad)));
            assertThrows(InvalidRequestException.class, () -> defaults.withParameter("a", bad));
        }
        assertThrows(InvalidRequestException.class, () -> defaults.withMaxTime(Duration.ZERO));
        assertThrows(InvalidRequestException.class, () -> defaults.withRuns(0));
        assertThrows(InvalidRequestException.class, () -> defaults.withThreads(0));
        assertThrows(InvalidRequestException.class, () -> defaults.withStateLimit(0));
        assertThrows(InvalidRequestException.class, () -> defaults.withTarget(""));
    }

    @Test
    public void anEndlessBudgetStillFitsInNanoseconds() {
        assertTrue(defaults.withMaxTime(Duration.ofSeconds(Long.MAX_VALUE))
                        .maxTime()
                        .toNanos()
                < Long.MAX_VALUE / 2);
    }
}
