package org.rarefault.studies;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A generated model in which no two rates are equal, with its long-run unavailability.
 *
 * @param value worked out from the rates by formulas that use nothing of the product
 */
record LargeModel(String name, String text, double value) {
    /** Collects the text of a model. */
    static final class Writer {
        private static final double SPREAD = 0.2;

        private final StringBuilder text = new StringBuilder();
        private final SplittableRandom random = new SplittableRandom(1);

        /** Declares an event whose rate is near the given one, and returns that rate. */
        double event(String name, double usualRate, String attributes) {
            double rate = usualRate * (1 + SPREAD * (2 * random.nextDouble() - 1));
            line(name + " lambda=" + rate + attributes);
            return rate;
        }

        void gate(String name, String kind, List<String> inputs) {
            line(name + " " + kind + " " + String.join(" ", inputs));
        }

        void line(String statement) {
            text.append(statement).append(";\n");
        }

        String text() {
            return text.toString();
        }
    }

    /** The chance that at least k of some independent events hold. */
    static double atLeast(int k, double... chances) {
        double[] count = new double[k + 1];
        count[0] = 1;
        for (double chance : chances) {
            count[k] += chance * count[k - 1];
            for (int held = k - 1; held >= 0; held--) {
                count[held] = (1 - chance) * count[held] + (held > 0 ? chance * count[held - 1] : 0);
            }
        }
        return count[k];
    }
}
