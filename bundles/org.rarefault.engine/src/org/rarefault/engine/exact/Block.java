package org.rarefault.engine.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rarefault.engine.numeric.StateElimination;
import org.rarefault.engine.process.Unsuitable;

/**
 * The equations of one strongly connected set of states. They are solved by elimination or by iteration, in turns of
 * growing length, since neither's cost can be told in advance.
 */
final class Block {
    /**
     * For each kind of reward, the total that is expected from each state until the block is left. If it is never left,
     * the totals are only in proportion, and only those of the first state count.
     *
     * @param error relative
     */
    record Totals(double[][] values, double error) {}

    /** Up to this size elimination is cheap whatever the moves are. */
    private static final int SMALL = 300;

    private static final double FIRST_SWEEPS = 400;
    private static final double GROWTH = 4;
    private static final double WORK_PER_MULTIPLICATION = 4;
    private static final double WORK_PER_ELIMINATED_MOVE = 150;
    private static final double BYTES_PER_ENTRY = 250;
    private static final double SMALLEST_PIVOT = 1e-250;

    private final Rates rates;
    private final double[] leak;
    private final double[][] rewards;
    private final boolean closed;
    private final Budget budget;

    /**
     * @param leak the rate at which each state leaves the block
     * @param rewards per unit of time; exactly two kinds if nothing leaks
     */
    Block(Rates rates, double[] leak, double[][] rewards, Budget budget) {
        this.rates = rates;
        this.leak = leak;
        this.rewards = rewards;
        this.budget = budget;
        closed = Arrays.stream(leak).allMatch(rate -> rate == 0);
    }

    /** @throws Unsuitable if the budget does not suffice */
    Totals solve() {
        Optional<Totals> totals = rates.size() <= SMALL ? eliminate(budget.left()) : takeTurns();
        return totals.orElseThrow(() -> new Unsuitable("has " + Budget.count(rates.size())
                + " states that all lead to each other, and their equations would take too long to solve"));
    }

    private Optional<Totals> takeTurns() {
        Iteration iteration = new Iteration(rates, leak, rewards, closed);
        double turn = FIRST_SWEEPS * rates.sweepWork();
        while (budget.left() > 0) {
            Optional<Totals> totals = iteration.run(budget.part(turn, rates.size()));
            if (totals.isEmpty()) {
                totals = eliminate(Math.min(turn, budget.left()));
            }
            if (totals.isPresent()) {
                return totals;
            }
            turn *= GROWTH;
        }
        return Optional.empty();
    }

    /** Dividing by a tiny pivot can lift what underflow has lost above {@link Bounds#FLOOR}. */
    private boolean underflows(double[][] values, double pivot) {
        return pivot < SMALLEST_PIVOT
                || pivot < Bounds.HARMLESS_DIVISOR
                        && IntStream.range(0, rewards.length)
                                .filter(kind -> Arrays.stream(rewards[kind]).anyMatch(reward -> reward > 0))
                                .anyMatch(kind -> Arrays.stream(values[kind], 0, closed ? 1 : rates.size())
                                        .anyMatch(value -> value * pivot < Bounds.FLOOR));
    }

    /** A closed block is cut into cycles from its first state back to it. */
    private Optional<Totals> eliminate(double work) {
        double setup = WORK_PER_ELIMINATED_MOVE * rates.moves();
        long maxEntries = (long) (Budget.bytes() / BYTES_PER_ENTRY);
        if (setup > work || rates.moves() > maxEntries) {
            return Optional.empty();
        }
        StateElimination elimination = new StateElimination(rates.size());
        for (int state = 0; state < rates.size(); state++) {
            elimination.addLeak(state, leak[state]);
            for (int move = rates.first()[state]; move < rates.first()[state + 1]; move++) {
                if (closed && rates.target()[move] == 0) {
                    elimination.addLeak(state, rates.rate()[move]);
                } else {
                    elimination.addRate(state, rates.target()[move], rates.rate()[move]);
                }
            }
        }
        boolean done =
                elimination.factorise((long) ((work - setup) / WORK_PER_MULTIPLICATION), maxEntries, budget.control());
        budget.spend(setup + WORK_PER_MULTIPLICATION * elimination.work());
        if (!done) {
            return Optional.empty();
        }
        double[][] values = Arrays.stream(rewards).map(elimination::values).toArray(double[][]::new);
        if (underflows(values, elimination.smallestPivot())) {
            throw LongRun.outOfRange();
        }
        return Optional.of(new Totals(values, elimination.relativeError()));
    }
}
