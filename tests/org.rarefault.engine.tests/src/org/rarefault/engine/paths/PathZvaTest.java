package org.rarefault.engine.paths;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rarefault.engine.process.Chain;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Plan;
import org.rarefault.engine.sampling.ImportanceSampler;

/** Examples 7 and 8 of Ruijters et al. (2019), with epsilon = 0.1. */
public class PathZvaTest {
    private static final double EPSILON = 0.1;

    /** The chain of example 7, with the rarities that its text gives. */
    private static Chain example7() {
        return new Chain()
                .move(0, 0, 1)
                .move(0, 1, 2e-2)
                .move(0, 3, 1e-1)
                .move(1, 0, 1)
                .move(1, 2, 2e-2)
                .move(3, 0, 1)
                .move(3, 1, 1e-3)
                .move(2, 0, 1)
                .down(2);
    }

    /** The chain of example 8: one event brings the system down, another only wears it, and repair is periodic. */
    private static Chain example8() {
        return new Chain()
                .move(0, 0, 5)
                .move(0, 1, EPSILON)
                .move(0, 2, 2 * EPSILON)
                .move(2, 0, 5)
                .move(2, 1, 2 * EPSILON)
                .move(1, 0, 5)
                .down(1);
    }

    @Test
    public void distancesAreThoseOfExample7() {
        Distances distances = new Distances(example7(), EPSILON, 0, 100, Control.NONE);
        assertArrayEquals(
                new int[] {4, 2, 0, 4},
                IntStream.range(0, 4)
                        .map(state -> distances.of(new long[] {state}))
                        .toArray());
    }

    @Test
    public void weightsAreRateTimesEpsilonToTheDistance() {
        // From state 0 the targets lie at distances 4, 2 and 4.
        assertArrayEquals(new double[] {1e-2, 2e-2, 1e-3}, weights(example7(), 0), 1e-15);
        assertArrayEquals(new double[] {1e-4, 2e-2}, weights(example7(), 1), 1e-15);
    }

    @Test
    public void statesBeyondTheDominantPathsKeepTheirRates() {
        Chain chain = new Chain()
                .move(0, 0, 1)
                .move(0, 1, 0.1)
                .down(1)
                .move(0, 2, 1e-4)
                .move(2, 0, 3)
                .move(2, 1, 0.2);
        assertArrayEquals(new double[] {3, 0.2}, weights(chain, 2), 0);
    }

    @Test
    public void example8FavoursTheDirectFailure() {
        // Failure is two powers of epsilon away from the start and one from state 2.
        assertArrayEquals(new double[] {5e-2, 0.1, 2e-2}, weights(example8(), 0), 1e-15);
    }

    @Test
    public void example8HasItsUnavailability() {
        double worn = 0.2 / 5.2;
        double down = (0.1 + 0.2 * worn) / 5;
        // At this confidence a sound sampler fails the test once in a million seeds.
        Plan plan = new Plan(0.01, 1 - 1e-6, OptionalLong.empty(), 8, 2);
        Estimate estimate =
                new ImportanceSampler(example8(), scheme(example8(), 100), Control.NONE).unavailability(plan);
        assertTrue(estimate.converged());
        assertEquals(down / (1 + worn + down), estimate.value(), estimate.upper() - estimate.value());
    }

    @Test
    public void aSearchBeyondItsLimitIsRefused() {
        assertThrows(
                Unsuitable.class,
                () -> scheme(Chain.birthAndDeath(50, 0.01, 1), 10).ever());
    }

    @Test
    public void anUnreachableFailureHasProbabilityZero() {
        Chain chain = new Chain().move(0, 1, 1).move(1, 0, 1);
        Plan plan = new Plan(0.01, 0.95, OptionalLong.empty(), 1, 1);
        assertEquals(
                Estimate.certain(0),
                new ImportanceSampler(chain, scheme(chain, 10), Control.NONE).unavailability(plan));
    }

    private static PathZva scheme(Chain chain, int limit) {
        return new PathZva(chain, EPSILON, limit, (goal, times) -> 1, Control.NONE);
    }

    private static double[] weights(Chain chain, int state) {
        Cursor cursor = chain.cursor();
        cursor.load(new long[] {state});
        double[] weights = new double[cursor.moves()];
        scheme(chain, 100).ever().weigher(cursor).weigh(new long[] {state}, weights);
        return weights;
    }
}
