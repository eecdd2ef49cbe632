package org.rarefault.engine.run;

import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * A random experiment whose independent runs give non-negative scores.
 *
 * @param outputs the number of scores of a run; two for a ratio
 * @param trials makes one trial for each thread
 */
public record Experiment(Form form, int outputs, Supplier<Trial> trials) {
    /** How scores become estimates. */
    public enum Form {
        /** Each score is 0 or 1, and its mean is a probability. */
        PROPORTIONS,
        /** The mean of each score is a probability. */
        MEANS,
        /** The mean of the first score over that of the second is a fraction. */
        FRACTION,
        /** The mean of the second score over that of the first, which counts failures, is a time. */
        TIME_PER_FAILURE;

        boolean isRatio() {
            return this == FRACTION || this == TIME_PER_FAILURE;
        }
    }

    /** Performs runs on one thread. A run depends on nothing but the random numbers that it draws. */
    public interface Trial {
        /** Adds the scores of one run to an array of zeros. */
        void run(SplittableRandom random, double[] scores);
    }
}
