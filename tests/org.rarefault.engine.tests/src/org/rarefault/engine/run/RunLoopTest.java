package org.rarefault.engine.run;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.junit.Test;
import org.rarefault.engine.process.Refusal;

public class RunLoopTest {
    private static Plan plan(double error, int threads) {
        return new Plan(error, 0.95, OptionalLong.empty(), 7, threads);
    }

    private static Estimate mean(Plan plan, ToDoubleFunction<SplittableRandom> score) {
        Experiment.Trial trial = (random, scores) -> scores[0] = score.applyAsDouble(random);
        return RunLoop.run(new Experiment(Experiment.Form.MEANS, 1, () -> trial), plan, Control.NONE)
                .get(0);
    }

    @Test
    public void aSeedGivesOneResultOnAnyNumberOfThreads() {
        Estimate alone = mean(plan(0.002, 1), SplittableRandom::nextDouble);
        assertEquals(alone, mean(plan(0.002, 2), SplittableRandom::nextDouble));
        assertEquals(alone, mean(plan(0.002, 7), SplittableRandom::nextDouble));
        assertNotEquals(alone, mean(plan(0.002, 1).stream(1), SplittableRandom::nextDouble));
    }

    @Test
    public void aFixedNumberOfRunsIsKept() {
        assertEquals(
                12_345,
                mean(plan(0.5, 2).withRuns(12_345), SplittableRandom::nextDouble)
                        .runs());
    }

    @Test
    public void tinyScoresKeepTheirVariance() {
        Estimate plain = mean(plan(0.01, 2), SplittableRandom::nextDouble);
        Estimate tiny = mean(plan(0.01, 2), random -> 1e-250 * random.nextDouble());
        assertEquals(plain.runs(), tiny.runs());
        assertEquals(plain.relativeError(), tiny.relativeError(), 1e-12);
    }

    @Test
    public void noHitsGiveNoInformationRatherThanNoWidth() {
        Estimate estimate = mean(plan(0.01, 1).withRuns(5000), random -> 0);
        assertEquals(1, estimate.upper(), 0);
        assertFalse(estimate.converged());
        assertTrue(estimate.warnings().get(0).contains("None of the 5000 runs"));
    }

    @Test
    public void equalScoresStillLeaveRoomForWhatWasNotSeen() {
        Estimate estimate = mean(plan(0.01, 1).withRuns(1000), random -> 0.5);
        assertEquals(Math.log(20) / 1000, estimate.relativeError(), 1e-9);
    }

    @Test
    public void aDominantWeightIsReportedAndNeverCountsAsConverged() {
        Estimate estimate = mean(plan(10, 1).withRuns(4000), random -> 1e-12 * Math.pow(random.nextDouble(), -2));
        assertFalse(estimate.converged());
        assertTrue(estimate.warnings().get(0).contains("cannot be trusted"));
    }

    @Test
    public void aRatioOfProportionalScoresHasOnlyTheMargin() {
        Experiment.Trial trial = (random, scores) -> {
            scores[1] = 1 + random.nextDouble();
            scores[0] = 1e-20 * scores[1];
        };
        Estimate estimate = RunLoop.run(
                        new Experiment(Experiment.Form.FRACTION, 2, () -> trial), plan(0.01, 2), Control.NONE)
                .get(0);
        assertEquals(1e-20, estimate.value(), 1e-32);
        assertEquals(Math.log(20) * 2 / 1.5 / estimate.runs(), estimate.relativeError(), 1e-4);
    }

    @Test
    public void clopperPearsonHasItsClosedFormsAtTheEnds() {
        Estimate none = Intervals.clopperPearson(0, 1_000_000_000L, plan(0.01, 1));
        assertEquals(-Math.expm1(Math.log(0.025) / 1e9), none.upper(), 1e-14);
        assertEquals(
                Math.pow(0.025, 0.1),
                Intervals.clopperPearson(10, 10, plan(0.01, 1)).lower(),
                1e-12);
        // One hit in a hundred, as in example 3 of Ruijters et al. (2019).
        assertEquals(0.0545, Intervals.clopperPearson(1, 100, plan(0.01, 1)).upper(), 5e-5);
    }

    @Test
    public void aStoppedLoopGivesWhatItHas() {
        AtomicLong runs = new AtomicLong();
        Experiment.Trial trial = (random, scores) -> scores[0] = runs.incrementAndGet() % 2;
        Estimate estimate = RunLoop.run(
                        new Experiment(Experiment.Form.MEANS, 1, () -> trial), plan(1e-9, 2), () -> runs.get() > 50_000)
                .get(0);
        assertFalse(estimate.converged());
        assertEquals(runs.get(), estimate.runs());
        assertEquals(0.5, estimate.value(), 1e-4);
    }

    @Test
    public void aRefusalInAnyThreadReachesTheCaller() {
        assertThrows(
                Refusal.class,
                () -> mean(plan(1e-9, 3), random -> {
                    if (random.nextInt(100_000) == 0) {
                        throw new Refusal("no");
                    }
                    return random.nextDouble();
                }));
    }
}
