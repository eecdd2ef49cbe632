package org.rarefault.translation.guide;

/** Small square matrices without negative entries. */
final class Matrices {
    private Matrices() {}

    static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    /** A multiple of a product, which is quick if the left factor is sparse. */
    static double[][] product(double[][] left, double[][] right, double factor) {
        double[][] product = new double[left.length][left.length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < left.length; k++) {
                double entry = left[i][k] * factor;
                for (int j = 0; entry != 0 && j < left.length; j++) {
                    product[i][j] += entry * right[k][j];
                }
            }
        }
        return product;
    }

    static void add(double[][] term, double[][] sum) {
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[i][j] += term[i][j];
            }
        }
    }

    /** Scales each row to a sum of 1. */
    static double[][] normalised(double[][] matrix) {
        for (double[] row : matrix) {
            double sum = 0;
            for (double entry : row) {
                sum += entry;
            }
            for (int j = 0; j < row.length; j++) {
                row[j] /= sum;
            }
        }
        return matrix;
    }

    /** A positive power of a stochastic matrix, kept stochastic against rounding. */
    static double[][] stochasticPower(double[][] matrix, int exponent) {
        if (exponent == 1) {
            return matrix;
        }
        double[][] half = stochasticPower(matrix, exponent / 2);
        double[][] even = product(half, half, 1);
        return normalised(exponent % 2 == 0 ? even : product(even, matrix, 1));
    }
}
