package org.rarefault.analysis.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns code that draws at random into the distribution of its results, by running it once for each outcome. */
final class Draws {
    private final List<Boolean> script;
    private final Deque<List<Boolean>> untried;
    private int used;
    private double chance = 1;

    private Draws(List<Boolean> script, Deque<List<Boolean>> untried) {
        this.script = script;
        this.untried = untried;
    }

    static <T> Map<T, Double> outcomes(Function<Draws, T> experiment) {
        Map<T, Double> outcomes = new LinkedHashMap<>();
        Deque<List<Boolean>> untried = new ArrayDeque<>();
        untried.push(new ArrayList<>());
        while (!untried.isEmpty()) {
            Draws draws = new Draws(untried.pop(), untried);
            T outcome = experiment.apply(draws);
            outcomes.merge(outcome, draws.chance, Double::sum);
        }
        return outcomes;
    }

    boolean happens(double probability) {
        if (probability == 0 || probability == 1) {
            return probability == 1;
        }
        if (used == script.size()) {
            List<Boolean> other = new ArrayList<>(script);
            other.add(false);
            untried.push(other);
            script.add(true);
        }
        boolean happens = script.get(used++);
        chance *= happens ? probability : 1 - probability;
        return happens;
    }

    <T> T anyOf(List<T> options) {
        int index = 0;
        while (!happens(1.0 / (options.size() - index))) {
            index++;
        }
        return options.get(index);
    }
}
