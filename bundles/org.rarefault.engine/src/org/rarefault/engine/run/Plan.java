package org.rarefault.engine.run;

import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * How much to sample.
 *
 * @param relativeError the half-width over the estimate at which to stop
 * @param runs a fixed number of runs instead
 */
public record Plan(double relativeError, double confidence, OptionalLong runs, long seed, int threads) {
    /** The same plan with random numbers that are independent of this one's. */
    public Plan stream(long index) {
        return new Plan(relativeError, confidence, runs, seedOf(index), threads);
    }

    /** The same plan with a fixed number of runs. */
    public Plan withRuns(long count) {
        return new Plan(relativeError, confidence, OptionalLong.of(count), seed, threads);
    }

    long seedOf(long index) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
    }
}
