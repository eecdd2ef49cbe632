package org.rarefault.engine.exact;

/** The range of the quotients of two vectors, as in the bounds of Collatz and Wielandt. */
record Ratio(double least, double most) {
    /** Places where both vectors are 0 do not count. If none is left, the range is 0. */
    static Ratio of(double[] numerators, double[] denominators) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < numerators.length; i++) {
            if (numerators[i] > 0 || denominators[i] > 0) {
                double quotient = numerators[i] / denominators[i];
                least = Math.min(least, quotient);
                most = Math.max(most, quotient);
            }
        }
        return new Ratio(most == Double.POSITIVE_INFINITY ? 0 : Math.min(least, most), most);
    }

    double middle() {
        return (least + most) / 2;
    }

    Ratio widened(double error) {
        return new Ratio(least * (1 - error), most * (1 + error));
    }
}
