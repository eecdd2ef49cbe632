package org.rarefault.ioimc;

/** Rates with their partial sums in a binary tree, so that changing one and picking one take logarithmic time. */
final class RateTree {
    private final int leaves;
    private final double[] sums;

    RateTree(int size) {
        leaves = Integer.highestOneBit(Math.max(1, size - 1)) << 1;
        sums = new double[2 * leaves];
    }

    double total() {
        return sums[1];
    }

    double get(int index) {
        return sums[leaves + index];
    }

    /** Sums are taken afresh from the children, so they do not depend on the order of earlier changes. */
    void set(int index, double rate) {
        if (sums[leaves + index] != rate) {
            sums[leaves + index] = rate;
            for (int node = (leaves + index) >> 1; node > 0; node >>= 1) {
                sums[node] = sums[2 * node] + sums[2 * node + 1];
            }
        }
    }

    /** The index at a point from 0 up to the total. Its rate is positive even if rounding puts the point beyond. */
    int at(double point) {
        double left = point;
        int node = 1;
        while (node < leaves) {
            node *= 2;
            if (left >= sums[node] && sums[node + 1] > 0) {
                left -= sums[node++];
            }
        }
        return node - leaves;
    }
}
