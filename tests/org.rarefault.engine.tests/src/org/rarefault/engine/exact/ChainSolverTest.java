package org.rarefault.engine.exact;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.rarefault.engine.process.Chain;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Stopped;

public class ChainSolverTest {
    private static final double FOR_EVER = Double.POSITIVE_INFINITY;

    private static Budget budget(double work) {
        return new Budget(work, 1_000_000, Control.NONE);
    }

    private static ChainSolver solver(Chain chain) {
        return new ChainSolver(chain, budget(1e11));
    }

    private static Chance at(Chain chain, double time) {
        return solver(chain).at(new double[] {time}).get(0);
    }

    /** The bounds are narrow and hold the value, up to the rounding of the closed form that gave it. */
    static void assertBounds(double expected, Bounds bounds) {
        String message = bounds + " against " + expected;
        assertTrue(message, bounds.lower() <= expected * (1 + 1e-13) && expected * (1 - 1e-13) <= bounds.upper());
        assertTrue(message, bounds.lower() <= bounds.value() && bounds.value() <= bounds.upper());
        assertTrue(message, bounds.width() <= 1e-6 * expected);
    }

    /** Independent units, each a bit of the state, that are down when all are failed. */
    private static Chain units(int count, double failure, double repair) {
        Chain chain = new Chain().down((1 << count) - 1);
        for (int state = 0; state < 1 << count; state++) {
            for (int bit = 1; bit < 1 << count; bit *= 2) {
                double rate = (state & bit) == 0 ? failure : repair;
                if (rate > 0) {
                    chain.move(state, state ^ bit, rate);
                }
            }
        }
        return chain;
    }

    /** The mean time until all of some units are failed, from the chain of their number. */
    private static double meanTimeOfUnits(int count, double failure, double repair) {
        double step = 0;
        double total = 0;
        for (int failed = 0; failed < count; failed++) {
            step = (1 + failed * repair * step) / ((count - failed) * failure);
            total += step;
        }
        return total;
    }

    @Test
    public void keepsTheDigitsOfEitherSideInTheLongRun() {
        double rare = 1e-30 * (1 - 1e-3);
        assertBounds(rare, at(Chain.birthAndDeath(10, 1e-3, 1), FOR_EVER).down());
        assertBounds(1e-30, at(Chain.birthAndDeath(1, 1, 1e-30), FOR_EVER).up());
    }

    @Test
    public void weighsEveryBottomComponent() {
        Chain chain = new Chain().kind(0, StateKind.DRAW).move(0, 1, 0.25).move(0, 2, 0.75);
        chain.move(1, 3, 1).move(3, 1, 3).down(3);
        chain.move(2, 7, 1).move(7, 2, 1).move(2, 4, 1).move(2, 5, 2).move(2, 6, 1);
        chain.down(4).kind(5, StateKind.SAFE).move(6, 8, 1).move(8, 6, 1).down(8);
        assertBounds(
                0.25 * 0.25 + 0.75 * (0.25 + 0.25 * 0.5), at(chain, FOR_EVER).down());
    }

    @Test
    public void takesDrawsAtTheStartAndLater() {
        Chain chain = new Chain().stopping().down(9).kind(8, StateKind.SAFE);
        chain.kind(0, StateKind.DRAW).move(0, 9, 1e-20).move(0, 1, 1);
        chain.move(1, 2, 2).kind(2, StateKind.DRAW).move(2, 3, 1e-10).move(2, 8, 1 - 1e-10);
        chain.kind(3, StateKind.DRAW).move(3, 9, 1e-10).move(3, 8, 1 - 1e-10);
        List<Chance> chances = solver(chain).at(new double[] {0, 1, FOR_EVER});
        assertBounds(1e-20, chances.get(0).down());
        assertBounds(1e-20 * (2 - Math.exp(-2)), chances.get(1).down());
        assertBounds(2e-20, chances.get(2).down());
    }

    @Test
    public void readsAnInfiniteMeanOffTheGraph() {
        Chain chain = new Chain().stopping().down(1).move(0, 1, 1);
        assertBounds(1, solver(chain).meanTimeToFailure());
        chain.move(0, 2, 1e-290).move(2, 3, 1).move(3, 2, 1);
        assertEquals(Bounds.INFINITE, solver(chain).meanTimeToFailure());
        assertEquals(Bounds.ZERO, solver(new Chain().stopping().down(0)).meanTimeToFailure());
    }

    @Test
    public void solvesChainsThatFillIn() {
        // Eight units end in a dense elimination, and thirteen are left to the iteration.
        for (int count : new int[] {8, 13}) {
            assertBounds(
                    Math.pow(0.01 / 1.01, count),
                    at(units(count, 0.01, 1), FOR_EVER).down());
            assertBounds(
                    meanTimeOfUnits(count, 0.01, 1),
                    solver(units(count, 0.01, 1).stopping()).meanTimeToFailure());
        }
    }

    @Test
    public void iteratesToBothEndsOfARace() {
        Chain chain = units(12, 0.01, 1).stopping().kind(5000, StateKind.SAFE);
        double mean = meanTimeOfUnits(12, 0.01, 1);
        for (int state = 0; state < 4095; state++) {
            chain.move(state, 5000, 3 / mean);
        }
        // Failure is so rare that its time is exponential to twenty digits.
        assertBounds(0.25, at(chain, FOR_EVER).down());
    }

    @Test
    public void eliminatesALongLineThatNoIterationWouldCross() {
        assertBounds(
                1.0 / 20_001, at(Chain.birthAndDeath(20_000, 1, 1), FOR_EVER).down());
    }

    @Test
    public void truncatesRelativeToTheResult() {
        double[] times = {1e-5, 1e-3, 1, 30};
        List<Chance> chances = solver(units(6, 1, 0).stopping()).at(times);
        for (int i = 0; i < times.length; i++) {
            assertBounds(Math.pow(-Math.expm1(-times[i]), 6), chances.get(i).down());
        }
        assertBounds(-Math.expm1(6 * Math.log1p(-Math.exp(-30))), chances.get(3).up());
    }

    @Test
    public void squaresAStiffChainThatNeverSettles() {
        // A fast unit that is repaired, beside a slow one that is not.
        Chain chain = new Chain().down(3).move(0, 2, 1e-14).move(1, 3, 1e-14);
        chain.move(0, 1, 1e-9).move(1, 0, 1e3).move(2, 3, 1e-9).move(3, 2, 1e3);
        double[] times = {1e-3, 7.3, 1234.567, 1e8, 3.3e13};
        List<Chance> chances = solver(chain).at(times);
        for (int i = 0; i < times.length; i++) {
            // Both are down if the slow one has failed and the fast one is under repair.
            double fast = 1e-9 / (1e3 + 1e-9) * -Math.expm1(-(1e3 + 1e-9) * times[i]);
            assertBounds(fast * -Math.expm1(-1e-14 * times[i]), chances.get(i).down());
        }
    }

    @Test
    public void extrapolatesALargeStiffChain() {
        double mean = meanTimeOfUnits(11, 1, 1000);
        double[] times = {1e14, mean, 50 * mean};
        List<Chance> chances = new ChainSolver(units(11, 1, 1000).stopping(), budget(1e9)).at(times);
        for (int i = 0; i < times.length; i++) {
            assertBounds(-Math.expm1(-times[i] / mean), chances.get(i).down());
        }
        assertBounds(Math.exp(-1), chances.get(1).up());
        assertBounds(Math.pow(1.0 / 1001, 11), at(units(11, 1, 1000), 1e9).down());
    }

    @Test
    public void givesAnUpperBoundBelowTheRangeOfDoubles() {
        Bounds bounds = at(Chain.birthAndDeath(200, 1e-3, 1), FOR_EVER).down();
        assertTrue(bounds.toString(), bounds.lower() == 0 && bounds.upper() > 0 && bounds.upper() < 1e-260);
        assertThrows(Unsuitable.class, solver(Chain.birthAndDeath(200, 1e-3, 1).stopping())::meanTimeToFailure);
    }

    @Test
    public void refusesWhatIsLargeStiffAndSlowToSettle() {
        Chain chain = Chain.birthAndDeath(5000, 1e6, 1e6).stopping();
        ChainSolver solver = new ChainSolver(chain, budget(1e8));
        Unsuitable refusal = assertThrows(Unsuitable.class, () -> solver.at(new double[] {100}));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("5,001 states"));
    }

    @Test
    public void stopsAtTheStateLimitAndWhenTold() {
        Chain chain = Chain.birthAndDeath(9999, 1, 2);
        assertEquals(10_000, new ChainSolver(chain, new Budget(1e9, 10_000, Control.NONE)).states());
        assertThrows(Unsuitable.class, () -> new ChainSolver(chain, new Budget(1e9, 9999, Control.NONE)));
        assertThrows(Stopped.class, () -> new ChainSolver(chain, new Budget(1e9, 10_000, () -> true)));
    }

    @Test
    public void integratesToTheSameMeanAsTheEquations() {
        assertBounds(
                meanTimeOfUnits(4, 1e-4, 10),
                MeanTime.of(solver(units(4, 1e-4, 10).stopping())));
        Chain steep = new Chain().stopping().down(400);
        for (int state = 0; state < 400; state++) {
            steep.move(state, state + 1, 8);
        }
        assertBounds(50, MeanTime.of(solver(steep)));
    }
}
