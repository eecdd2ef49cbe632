package org.rarefault.engine.exact;

/**
 * A sparse matrix of rates without loops.
 *
 * @param first where the moves of each state begin, and after the last state where they end
 */
record Rates(int size, int[] first, int[] target, double[] rate) {
    int moves() {
        return first[size];
    }

    int moves(int state) {
        return first[state + 1] - first[state];
    }

    int mostMoves() {
        int most = 0;
        for (int state = 0; state < size; state++) {
            most = Math.max(most, moves(state));
        }
        return most;
    }

    double exit(int state) {
        double sum = 0;
        for (int move = first[state]; move < first[state + 1]; move++) {
            sum += rate[move];
        }
        return sum;
    }

    double fastestExit() {
        double fastest = 0;
        for (int state = 0; state < size; state++) {
            fastest = Math.max(fastest, exit(state));
        }
        return fastest;
    }

    /** The sum over the moves of a state of their rates times the values of their targets. */
    double flow(int state, double[] values) {
        double sum = 0;
        for (int move = first[state], end = first[state + 1]; move < end; move++) {
            sum += rate[move] * values[target[move]];
        }
        return sum;
    }

    /** The work of taking the {@link #flow} of every state. */
    double sweepWork() {
        return 1.5 * moves() + 4.0 * size;
    }
}
