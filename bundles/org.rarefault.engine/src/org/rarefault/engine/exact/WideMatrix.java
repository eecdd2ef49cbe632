package org.rarefault.engine.exact;

import org.rarefault.engine.run.Control;

/**
 * A square matrix whose entries are not negative and are each the sum of two doubles, which gives them about 32 digits
 * (Dekker, "A floating-point technique for extending the available precision", 1971).
 */
final class WideMatrix {
    private final double[][] high;
    private final double[][] low;

    WideMatrix(int size) {
        high = new double[size][size];
        low = new double[size][size];
    }

    /** The relative error of a product. */
    static double error(int size, boolean wide) {
        double plain = (size + 4) * Bounds.ROUNDING;
        return wide ? 4 * plain * plain : plain;
    }

    void add(int row, int column, double value) {
        double sum = high[row][column] + value;
        low[row][column] += lost(high[row][column], value, sum);
        high[row][column] = sum;
    }

    /** @param wide whether to keep all digits, which takes several times as long */
    WideMatrix times(WideMatrix other, boolean wide, Control control) {
        int size = high.length;
        WideMatrix product = new WideMatrix(size);
        for (int row = 0; row < size; row++) {
            if (wide) {
                for (int via = 0; via < size; via++) {
                    if (high[row][via] > 0) {
                        other.addRow(via, high[row][via], low[row][via], product.high[row], product.low[row]);
                    }
                }
            } else {
                product.high[row] = other.after(high[row]);
            }
            product.normalise(row);
            control.check();
        }
        return product;
    }

    /** A row vector times this matrix, in plain precision. */
    double[] after(double[] vector) {
        double[] result = new double[vector.length];
        for (int via = 0; via < vector.length; via++) {
            double factor = vector[via];
            double[] row = high[via];
            if (factor > 0) {
                for (int column = 0; column < result.length; column++) {
                    result[column] += factor * row[column];
                }
            }
        }
        return result;
    }

    private void addRow(int row, double factor, double factorLow, double[] sums, double[] sumsLow) {
        double[] values = high[row];
        double[] valuesLow = low[row];
        // Two short loops, because the compiler turns only those into vector instructions.
        for (int column = 0; column < sums.length; column++) {
            double value = values[column];
            sumsLow[column] +=
                    Math.fma(factor, value, -(factor * value)) + factor * valuesLow[column] + factorLow * value;
        }
        for (int column = 0; column < sums.length; column++) {
            double term = factor * values[column];
            double sum = sums[column] + term;
            sumsLow[column] += lost(sums[column], term, sum);
            sums[column] = sum;
        }
    }

    private void normalise(int row) {
        for (int column = 0; column < high.length; column++) {
            double sum = high[row][column] + low[row][column];
            low[row][column] = sum < Bounds.TINY ? 0 : lost(high[row][column], low[row][column], sum);
            high[row][column] = sum < Bounds.TINY ? 0 : sum;
        }
    }

    /** What rounding has taken from a sum. */
    private static double lost(double left, double right, double sum) {
        double taken = sum - left;
        return left - (sum - taken) + (right - taken);
    }
}
