package org.rarefault.ioimc;

/**
 * A kind of immediate action. Steps of a lower rank come first, so an element that ranks above its inputs sees them
 * only once they have settled.
 *
 * @param rank at least 0; steps that share a rank must be of one kind
 */
public record Step(int rank, Kind kind) {
    /** How a step relates to the other steps of its rank. */
    public enum Kind {
        /** Their order makes no difference, so only one order is followed. */
        PLAIN,
        /** Every order is followed, and all must come to the same. */
        CONTESTED,
        /** Contested, and left waiting for as long as its consequences would be vetoed. */
        TENTATIVE,
        /** A random choice. */
        DRAW,
        /** Plain, but it may veto. */
        CHECK
    }

    public static Step plain(int rank) {
        return new Step(rank, Kind.PLAIN);
    }
}
