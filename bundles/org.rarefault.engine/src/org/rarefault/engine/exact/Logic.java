package org.rarefault.engine.exact;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rarefault.engine.graph.Bdd;
import org.rarefault.engine.graph.Diagram;

/**
 * The chance of a function of independent inputs. Each is a sum of products of the chances of being down and up, so
 * the lower bounds of the inputs give a lower bound, and likewise the upper.
 */
public final class Logic {
    private static final double WORK_PER_TERM = 12;
    private static final double WORK_PER_INPUT = 120;

    private Logic() {}

    /** Shannon's expansion, given the chance of each variable. */
    public static Chance of(Diagram diagram, List<Chance> variables) {
        return bounded(
                side -> {
                    double[] downs = variables.stream()
                            .map(Chance::down)
                            .mapToDouble(side)
                            .toArray();
                    double[] ups =
                            variables.stream().map(Chance::up).mapToDouble(side).toArray();
                    return new double[] {expand(diagram, downs, ups, Bdd.TRUE), expand(diagram, downs, ups, Bdd.FALSE)};
                },
                2.0 * variables.size());
    }

    /** The work of {@link #of}. */
    public static double work(Diagram diagram, int variables) {
        return 3 * WORK_PER_TERM * diagram.size() + WORK_PER_INPUT * variables;
    }

    /**
     * The chance that some counts add up to a threshold.
     *
     * @param counts for each count, the chances that it is at least 1, at least 2, and so on
     */
    public static Chance atLeast(int threshold, List<List<Chance>> counts) {
        List<Bounds[]> distributions = counts.stream().map(Logic::distribution).toList();
        int most = counts.stream().mapToInt(List::size).sum();
        // Each sum gathers its terms one after another, and each count adds a product to every term.
        return bounded(side -> add(threshold, most, distributions, side), 8.0 * most);
    }

    /** The work of {@link #atLeast}, if the counts can add up to so much at most. */
    public static double work(int threshold, int most) {
        return (WORK_PER_INPUT + WORK_PER_TERM * Math.min(threshold, most - threshold + 1)) * most;
    }

    /** @param sums gives the chances of down and up from one of the three numbers of every input */
    private static Chance bounded(Function<ToDoubleFunction<Bounds>, double[]> sums, double roundings) {
        double[] lower = sums.apply(Bounds::lower);
        double[] value = sums.apply(Bounds::value);
        double[] upper = sums.apply(Bounds::upper);
        if (upper[0] == 0 || upper[1] == 0) {
            return upper[0] == 0 ? Chance.NEVER : Chance.ALWAYS;
        }
        double error = roundings * Bounds.ROUNDING;
        return Chance.of(
                Bounds.between(lower[0], value[0], upper[0], error),
                Bounds.between(lower[1], value[1], upper[1], error));
    }

    private static double expand(Diagram diagram, double[] downs, double[] ups, int end) {
        double[] reaches = new double[diagram.size()];
        reaches[end] = 1;
        for (int node = Bdd.TRUE + 1; node < reaches.length; node++) {
            int variable = diagram.variable()[node];
            reaches[node] = Bounds.product(downs[variable], reaches[diagram.high()[node]])
                    + Bounds.product(ups[variable], reaches[diagram.low()[node]]);
        }
        return reaches[diagram.root()];
    }

    /** Follows only the totals that have not yet decided the outcome. */
    private static double[] add(int threshold, int most, List<Bounds[]> distributions, ToDoubleFunction<Bounds> side) {
        double[] outcome = new double[2];
        double[] open = {1};
        int lowest = 0;
        int toCome = most;
        for (Bounds[] distribution : distributions) {
            toCome -= distribution.length - 1;
            int nextLowest = Math.max(0, threshold - toCome);
            double[] next = new double[Math.min(threshold - 1, most - toCome) - nextLowest + 1];
            for (int count = 0; count < distribution.length; count++) {
                double chance = side.applyAsDouble(distribution[count]);
                double[] decided = new double[2];
                for (int i = 0; i < open.length; i++) {
                    int total = lowest + i + count;
                    if (total >= threshold || total < nextLowest) {
                        decided[total >= threshold ? 0 : 1] += Bounds.product(chance, open[i]);
                    } else {
                        next[total - nextLowest] += Bounds.product(chance, open[i]);
                    }
                }
                outcome[0] += decided[0];
                outcome[1] += decided[1];
            }
            open = next;
            lowest = nextLowest;
        }
        return outcome;
    }

    /**
     * The chance of each value of a count. A value in the middle takes a difference, which does no harm: its error is
     * small beside the chance of that value or more, and beside that of that value or less, and a threshold that the
     * value decides is decided alike by one of those.
     */
    private static Bounds[] distribution(List<Chance> atLeast) {
        int most = atLeast.size();
        Bounds[] distribution = new Bounds[most + 1];
        distribution[0] = atLeast.get(0).up();
        distribution[most] = atLeast.get(most - 1).down();
        for (int count = 1; count < most; count++) {
            Chance reached = atLeast.get(count - 1);
            Chance passed = atLeast.get(count);
            distribution[count] = reached.down().upper() < passed.up().upper()
                    ? difference(reached.down(), passed.down())
                    : difference(passed.up(), reached.up());
        }
        return distribution;
    }

    private static Bounds difference(Bounds whole, Bounds part) {
        return new Bounds(
                Math.max(0, whole.lower() - part.upper()),
                Math.max(0, whole.value() - part.value()),
                whole.upper() - part.lower());
    }
}
