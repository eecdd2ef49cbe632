package org.rarefault.engine.exact;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rarefault.engine.process.Unsuitable;

/**
 * The mean time to failure as the integral of the chance of being up, by the trapezoidal rule over the logarithm of
 * time. The integrand is analytic, so each halving of the step squares the error (Trefethen and Weideman, "The
 * exponentially convergent trapezoidal rule", 2014). The change that the last halving made is taken as its bound.
 */
public final class MeanTime {
    private static final double TOLERANCE = 1e-8;

    /** The share of the integral that may be misjudged at either end. */
    private static final double ENDS = 1e-12;

    private static final double LONGEST_STEP = 0.25;
    private static final double SHORTEST_STEP = 0x1p-12;
    private static final double LATEST = 1e290;

    private final Lifetime lifetime;
    private final Bounds atStart;

    /** The chance of being up at each time so far. The times rise by a constant factor. */
    private final TreeMap<Double, Bounds> points = new TreeMap<>();

    /** A bound on the integral beyond the last point. */
    private double tail;

    private MeanTime(Lifetime lifetime, Bounds atStart) {
        this.lifetime = lifetime;
        this.atStart = atStart;
    }

    /**
     * @param lifetime of something that stays down once it has failed
     * @throws Unsuitable if the lifetime does, or the integral does not converge
     */
    public static Bounds of(Lifetime lifetime) {
        List<Chance> ends = lifetime.at(new double[] {0, Double.POSITIVE_INFINITY});
        if (ends.get(1).up().upper() > 0) {
            return Bounds.INFINITE;
        }
        return ends.get(0).up().upper() == 0
                ? Bounds.ZERO
                : new MeanTime(lifetime, ends.get(0).up()).integrate();
    }

    private Bounds integrate() {
        findRange();
        Bounds coarse = sum(1);
        for (double step = 0.5; step >= SHORTEST_STEP; step /= 2) {
            double factor = Math.exp(step);
            add(points.headMap(points.lastKey()).keySet().stream()
                    .mapToDouble(time -> time * factor)
                    .toArray());
            Bounds fine = sum(step);
            double change = Math.abs(fine.value() - coarse.value());
            if (step <= LONGEST_STEP && change <= TOLERANCE * fine.value() + fine.width()) {
                return new Bounds(Math.max(0, fine.lower() - change), fine.value(), fine.upper() + change);
            }
            coarse = fine;
        }
        throw new Unsuitable("the reliability of the model falls too steeply to be integrated");
    }

    private void findRange() {
        double settlingTime = lifetime.settlingTime();
        double time = Math.sqrt(ENDS) / lifetime.fastestRate();
        double least = 0;
        do {
            if (!(time > 0 && time < LATEST)) {
                throw new Unsuitable("the lifetimes in the model are too far apart for floating-point numbers");
            }
            add(new double[] {time});
            Bounds up = points.lastEntry().getValue();
            least = Math.max(least, time * up.lower());
            tail = up.upper() * settlingTime;
            time *= Math.E;
        } while (tail > ENDS * least);
        // Until the chance has fallen noticeably it need not be computed.
        double allowed = ENDS * least;
        List<Double> flat = points.entrySet().stream()
                .takeWhile(point ->
                        point.getKey() * (atStart.upper() - point.getValue().lower()) <= allowed)
                .map(Map.Entry::getKey)
                .toList();
        if (!flat.isEmpty()) {
            points.headMap(flat.get(flat.size() - 1)).clear();
        }
    }

    private void add(double[] times) {
        List<Chance> chances = lifetime.at(times);
        for (int i = 0; i < times.length; i++) {
            points.put(times[i], chances.get(i).up());
        }
    }

    private Bounds sum(double step) {
        // The points before the first form a geometric series, and those after the last stay below twice the tail.
        double before = points.firstKey() * step / Math.expm1(step);
        double lower = before * points.firstEntry().getValue().lower();
        double value = before * atStart.value();
        double upper = before * atStart.upper() + 2 * tail;
        for (Map.Entry<Double, Bounds> point : points.entrySet()) {
            double weight = step * point.getKey();
            lower += weight * point.getValue().lower();
            value += weight * point.getValue().value();
            upper += weight * point.getValue().upper();
        }
        return Bounds.between(lower, value, upper, 8.0 * points.size() * Bounds.ROUNDING);
    }
}
