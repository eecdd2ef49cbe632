package org.rarefault.engine.guided;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.OptionalLong;
import org.junit.Test;
import org.rarefault.engine.process.Chain;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.Guide;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Plan;
import org.rarefault.engine.sampling.ImportanceSampler;
import org.rarefault.engine.sampling.Scheme;
import org.rarefault.engine.sampling.Trapped;

/** A guide that knows nothing must cost only variance. Each assertion raises a false alarm once in a million seeds. */
public class GuidedTest {
    private static final Plan PLAN = new Plan(0.01, 1 - 1e-6, OptionalLong.empty(), 11, 2);

    private static final class Blind implements Guide, Guide.Valuer {
        @Override
        public Valuation valuation(Goal goal, double discount) {
            return cursor -> this;
        }

        @Override
        public double value() {
            return 0.5;
        }

        @Override
        public double value(double[] targets) {
            Arrays.fill(targets, Double.NaN);
            return value();
        }

        @Override
        public double slowestRenewal() {
            return 1;
        }

        @Override
        public double slowestChange() {
            return 1;
        }

        @Override
        public boolean ignoresWaiting() {
            return false;
        }
    }

    private static Estimate unavailability(Chain chain, int nearStates) {
        Scheme scheme = new Guided(chain, new Blind(), nearStates, Control.NONE);
        return new ImportanceSampler(chain, scheme, Control.NONE).unavailability(PLAN);
    }

    private static double line(int length, double ratio) {
        return Math.pow(ratio, length) * (1 - ratio) / (1 - Math.pow(ratio, length + 1));
    }

    @Test
    public void solvedValuesReachAnyRarity() {
        Estimate estimate = unavailability(Chain.birthAndDeath(20, 1e-5, 1), 100);
        assertEquals(line(20, 1e-5), estimate.value(), estimate.upper() - estimate.value());
        assertTrue(estimate.converged());
    }

    @Test
    public void guessesAloneAreUnbiased() {
        Estimate estimate = unavailability(Chain.birthAndDeath(3, 1, 3), 1);
        assertEquals(line(3, 1.0 / 3), estimate.value(), estimate.upper() - estimate.value());
        assertTrue(estimate.converged());
    }

    @Test
    public void aTrapIsFoundHoweverSeldomItIsEntered() {
        Chain chain =
                Chain.birthAndDeath(1, 1, 1).move(0, 5, 1e-3).move(5, 6, 1).move(6, 5, 1);
        assertThrows(Trapped.class, () -> unavailability(chain, 100));
    }
}
