package org.rarefault.engine.numeric;

import java.util.Arrays;

/** A growing list of columns with their values. */
final class SparseRow {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_VALUES = {};

    int[] columns = NO_COLUMNS;
    double[] values = NO_VALUES;
    int size;

    void add(int column, double value) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, Math.max(4, 2 * size));
            values = Arrays.copyOf(values, columns.length);
        }
        columns[size] = column;
        values[size++] = value;
    }

    /** Removes the entry at a position and puts the last one there. */
    void remove(int position) {
        size--;
        columns[position] = columns[size];
        values[position] = values[size];
    }

    /** Kahan's sum, whose rounding does not grow with the length of the row. */
    double sum() {
        double sum = 0;
        double excess = 0;
        for (int i = 0; i < size; i++) {
            double term = values[i] - excess;
            double next = sum + term;
            excess = next - sum - term;
            sum = next;
        }
        return sum;
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * vector[columns[i]];
        }
        return sum;
    }

    void addScaledTo(double[] vector, double factor) {
        for (int i = 0; i < size; i++) {
            vector[columns[i]] += factor * values[i];
        }
    }
}
