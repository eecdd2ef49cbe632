package org.rarefault.translation.guide;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The future of one variable of the structure function, at the times of a grid.
 *
 * @param chance the probability that it is true
 * @param onset the rate at which it becomes true
 */
record Curve(double[] chance, double[] onset) {
    static Curve constant(TimeGrid grid, double chance) {
        return of(grid, time -> chance);
    }

    /** A condition that causes no failure by changing. */
    static Curve of(TimeGrid grid, DoubleUnaryOperator chance) {
        return new Curve(Arrays.stream(grid.times()).map(chance).toArray(), new double[grid.size()]);
    }

    Curve times(double factor) {
        return new Curve(
                Arrays.stream(chance).map(value -> value * factor).toArray(),
                Arrays.stream(onset).map(value -> value * factor).toArray());
    }
}
