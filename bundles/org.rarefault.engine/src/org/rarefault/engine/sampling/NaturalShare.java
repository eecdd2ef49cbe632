package org.rarefault.engine.sampling;

/** For a bias that depends on the time left: the probability of taking a move as in nature instead. */
public interface NaturalShare {
    /** Always follows the bias. */
    NaturalShare NONE = (future, timeLeft) -> 0;

    /** @param future what the bias guessed for the state; see {@link Bias.Weigher#weigh} */
    double of(double future, double timeLeft);
}
