package org.rarefault.analysis.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A small Markov chain and its measures. The solvers take no difference of probabilities, so tiny results keep their
 * digits: state elimination (Grassmann, Taksar and Heyman, 1985) and uniformisation (Jensen, 1953).
 */
final class ExplicitChain {
    private static final double NEGLIGIBLE_WEIGHT = 1e-150;

    private record Edge(int from, int to, double rate) {}

    /** What is left when all transient states are eliminated. */
    private record Limit(double downShare, double timeToRecurrence, boolean canStayUp) {}

    private final double[] initial;
    private final boolean[] down;
    private final List<Edge> edges;

    private ExplicitChain(double[] initial, boolean[] down, List<Edge> edges) {
        this.initial = initial;
        this.down = down;
        this.edges = edges;
    }

    static <S> Optional<ExplicitChain> explore(
            Map<S, Double> start, Function<S, Map<S, Double>> rates, Predicate<S> isDown, int stateLimit) {
        List<S> states = new ArrayList<>(start.keySet());
        Map<S, Integer> numbers = new HashMap<>();
        states.forEach(state -> numbers.put(state, numbers.size()));
        List<Edge> edges = new ArrayList<>();
        for (int from = 0; from < states.size(); from++) {
            if (states.size() > stateLimit) {
                return Optional.empty();
            }
            for (Map.Entry<S, Double> edge : rates.apply(states.get(from)).entrySet()) {
                if (numbers.putIfAbsent(edge.getKey(), states.size()) == null) {
                    states.add(edge.getKey());
                }
                edges.add(new Edge(from, numbers.get(edge.getKey()), edge.getValue()));
            }
        }
        double[] initial = new double[states.size()];
        boolean[] down = new boolean[states.size()];
        for (int i = 0; i < states.size(); i++) {
            initial[i] = start.getOrDefault(states.get(i), 0.0);
            down[i] = isDown.test(states.get(i));
        }
        return Optional.of(new ExplicitChain(initial, down, edges));
    }

    /** The same chain, stopped at the first failure. */
    ExplicitChain untilFailure() {
        return new ExplicitChain(
                initial, down, edges.stream().filter(edge -> !down[edge.from]).toList());
    }

    double meanTimeToFailure() {
        Limit limit = untilFailure().eliminate();
        return limit.canStayUp ? Double.POSITIVE_INFINITY : limit.timeToRecurrence;
    }

    /** The chance of being down at a time, which may be infinite. */
    double downAt(double time) {
        if (Double.isInfinite(time)) {
            return eliminate().downShare;
        }
        double[] exit = new double[down.length];
        edges.forEach(edge -> exit[edge.from] += edge.rate);
        double clock = 1.1 * Arrays.stream(exit).max().orElseThrow() + 1 / time;
        double[] chances = initial;
        double weighted = 0;
        double[] weights = poissonWeights(clock * time);
        for (double weight : weights) {
            double[] next = new double[down.length];
            for (int i = 0; i < down.length; i++) {
                weighted += down[i] ? weight * chances[i] : 0;
                next[i] = chances[i] < Double.MIN_NORMAL ? 0 : chances[i] * (1 - exit[i] / clock);
            }
            for (Edge edge : edges) {
                next[edge.to] += chances[edge.from] * edge.rate / clock;
            }
            chances = next;
        }
        return weighted / Arrays.stream(weights).sum();
    }

    /** In proportion to the Poisson probabilities. */
    private static double[] poissonWeights(double mean) {
        int mode = (int) mean;
        double[] weights = new double[mode + 200 + (int) (30 * Math.sqrt(mean))];
        weights[mode] = 1;
        for (int k = mode; k > 0 && weights[k] > NEGLIGIBLE_WEIGHT; k--) {
            weights[k - 1] = weights[k] * k / mean;
        }
        for (int k = mode + 1; k < weights.length && weights[k - 1] > NEGLIGIBLE_WEIGHT; k++) {
            weights[k] = weights[k - 1] * mean / k;
        }
        return weights;
    }

    /**
     * Hands each state's edges and time to its predecessors. One state of each closed class remains, with the time of
     * its whole class. An extra last row stands for the start.
     */
    private Limit eliminate() {
        int size = down.length;
        double[][] rates = new double[size + 1][size];
        edges.forEach(edge -> rates[edge.from][edge.to] += edge.rate);
        rates[size] = initial.clone();
        double[] time = new double[size + 1];
        double[] downTime = new double[size + 1];
        for (int i = 0; i < size; i++) {
            time[i] = 1;
            downTime[i] = down[i] ? 1 : 0;
        }
        for (int gone = size - 1; gone >= 0; gone--) {
            double[] row = rates[gone];
            row[gone] = 0;
            double exit = Arrays.stream(row).sum();
            rates[gone] = new double[size];
            for (int i = 0; i <= size && exit > 0; i++) {
                double share = rates[i][gone] / exit;
                rates[i][gone] = 0;
                for (int j = 0; j < size && share > 0; j++) {
                    rates[i][j] += share * row[j];
                }
                time[i] += share * time[gone];
                downTime[i] += share * downTime[gone];
            }
        }
        double downShare = 0;
        boolean canStayUp = false;
        for (int i = 0; i < size; i++) {
            if (rates[size][i] > 0) {
                downShare += rates[size][i] * downTime[i] / time[i];
                canStayUp |= !down[i];
            }
        }
        return new Limit(downShare, time[size], canStayUp);
    }
}
