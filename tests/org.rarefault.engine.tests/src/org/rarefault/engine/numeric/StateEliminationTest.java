package org.rarefault.engine.numeric;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rarefault.engine.run.Control;

public class StateEliminationTest {
    @Test
    public void aStiffLineKeepsItsDigits() {
        // The chance of reaching the end before the start in a gambler's ruin.
        int size = 12;
        StateElimination chain = new StateElimination(size);
        chain.addLeak(0, 1e3);
        chain.addLeak(size - 1, 1e-3);
        for (int state = 0; state + 1 < size; state++) {
            chain.addRate(state, state + 1, 1e-3);
            chain.addRate(state + 1, state, 1e3);
        }
        double[] rewards = new double[size];
        rewards[size - 1] = 1e-3;
        assertTrue(chain.factorise(Long.MAX_VALUE, Control.NONE));
        double expected = (1e6 - 1) / (Math.pow(1e6, size + 1) - 1);
        assertEquals(expected, chain.values(rewards)[0], 1e-13 * expected);
    }

    @Test
    public void valuesAndOccupanciesSolveTheirEquations() {
        int size = 40;
        SplittableRandom random = new SplittableRandom(1);
        double[][] rates = new double[size][size];
        StateElimination chain = new StateElimination(size);
        for (int move = 0; move < 5 * size; move++) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            double rate = random.nextDouble();
            rates[from][to] += rate;
            chain.addRate(from, to, rate);
        }
        IntStream.range(0, size).forEach(state -> chain.addLeak(state, 0.1));
        assertTrue(chain.factorise(Long.MAX_VALUE, Control.NONE));
        double[] given = random.doubles(size).toArray();
        double[] values = chain.values(given);
        double[] times = chain.occupancy(given);
        for (int state = 0; state < size; state++) {
            double gain = given[state] - 0.1 * values[state];
            double flow = given[state] - 0.1 * times[state];
            for (int other = 0; other < size; other++) {
                gain += rates[state][other] * (values[other] - values[state]);
                flow += rates[other][state] * times[other] - rates[state][other] * times[state];
            }
            assertEquals(0, gain, 1e-12);
            assertEquals(0, flow, 1e-12);
        }
        assertTrue(chain.trap().isEmpty());
    }

    @Test
    public void aClosedSetIsReported() {
        StateElimination chain = new StateElimination(3);
        chain.addRate(0, 1, 1);
        chain.addLeak(0, 1);
        chain.addRate(1, 2, 1);
        chain.addRate(2, 1, 1);
        assertTrue(chain.factorise(Long.MAX_VALUE, Control.NONE));
        assertTrue(chain.trap().getAsInt() > 0);
        assertArrayEquals(new double[] {0.5, 0, 0}, chain.values(new double[] {1, 0, 0}), 0);
    }

    @Test
    public void itGivesUpAtItsLimitOfWork() {
        StateElimination chain = new StateElimination(30);
        for (int pair = 0; pair < 900; pair++) {
            chain.addRate(pair / 30, pair % 30, 1);
        }
        assertFalse(chain.factorise(100, Control.NONE));
    }
}
