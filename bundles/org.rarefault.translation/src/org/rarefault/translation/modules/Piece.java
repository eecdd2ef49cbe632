package org.rarefault.translation.modules;

import java.util.List;
import org.rarefault.engine.graph.Diagram;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/** One step in the solution of a tree. It names earlier pieces by their numbers. Equal pieces have equal results. */
public sealed interface Piece {
    /** An event of one phase that nothing else affects. It is repaired if it has a repair rate. */
    record Single(Role.Event event) implements Piece {}

    /**
     * A module that takes its state space.
     *
     * @param stopsAtFailure whether what follows its first failure does not matter
     */
    record Dynamic(Tree tree, boolean stopsAtFailure) implements Piece {}

    /**
     * Failed while some independent counts add up to a threshold.
     *
     * @param counts for each count, the pieces that say whether it is at least 1, at least 2, and so on
     */
    record Threshold(int threshold, List<List<Integer>> counts) implements Piece {}

    /** A function of independent pieces, one for each variable. */
    record Formula(Diagram diagram, List<Integer> variables) implements Piece {}
}
