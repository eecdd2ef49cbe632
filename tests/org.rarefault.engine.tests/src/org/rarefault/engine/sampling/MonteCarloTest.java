package org.rarefault.engine.sampling;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.Test;
import org.rarefault.engine.process.Chain;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Plan;

/** Each statistical assertion raises a false alarm once in a million seeds. */
public class MonteCarloTest {
    private static final Plan PLAN = new Plan(0.02, 1 - 1e-6, OptionalLong.empty(), 3, 2);

    private static void assertHolds(double expected, Estimate estimate) {
        assertTrue(
                estimate + " misses " + expected,
                estimate.converged() && estimate.lower() <= expected && expected <= estimate.upper());
    }

    @Test
    public void findsTheLongRunOfALine() {
        assertHolds(0.25 / 1.75, new MonteCarlo(Chain.birthAndDeath(2, 1, 2), Control.NONE).unavailability(PLAN));
    }

    @Test
    public void findsTheMeanTimeToFailure() {
        assertHolds(4, new MonteCarlo(Chain.birthAndDeath(2, 1, 2).stopping(), Control.NONE).meanTimeToFailure(PLAN));
    }

    @Test
    public void findsTheUnavailabilityAtSeveralInstants() {
        List<Estimate> curve =
                new MonteCarlo(Chain.birthAndDeath(1, 1, 2), Control.NONE).unavailability(new double[] {0.2, 1}, PLAN);
        assertHolds(-Math.expm1(-0.6) / 3, curve.get(0));
        assertHolds(-Math.expm1(-3) / 3, curve.get(1));
        assertEquals(Estimate.Basis.FINITE_SAMPLE, curve.get(0).basis());
    }

    @Test
    public void aLoopWithoutAWayBackIsExplained() {
        Chain chain = new Chain().move(0, 1, 1).move(1, 2, 1).move(2, 1, 1).down(2);
        Trapped trapped = assertThrows(Trapped.class, () -> new MonteCarlo(chain, Control.NONE).unavailability(PLAN));
        assertTrue(trapped.getMessage().startsWith("the chain is in state"));
    }

    @Test
    public void aFullStoreChangesNoRun() {
        Chain chain = Chain.birthAndDeath(12, 1, 1.2);
        StateStore small = new StateStore(chain, Bias.NONE, 1000);
        assertArrayEquals(cycles(new StateStore(chain, Bias.NONE)), cycles(small), 0);
        assertTrue(small.size() < 5);
    }

    private static double[] cycles(StateStore store) {
        Cycles cycles = new Cycles(new Walker(store, Control.NONE));
        SplittableRandom random = new SplittableRandom(5);
        double[] scores = new double[2];
        for (int run = 0; run < 5000; run++) {
            cycles.plain(random, scores);
        }
        assertTrue(scores[0] > 0);
        return scores;
    }
}
