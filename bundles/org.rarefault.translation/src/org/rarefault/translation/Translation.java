package org.rarefault.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rarefault.engine.process.Guide;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKind;
import org.rarefault.ioimc.Composition;
import org.rarefault.ioimc.Variables;
import org.rarefault.ioimc.Wording;
import org.rarefault.translation.automata.Announcing;
import org.rarefault.translation.guide.TreeGuide;
import org.rarefault.translation.tree.Ranks;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;
import org.rarefault.translation.tree.Upkeep;

/** A tree as a Markov process, with what its structure tells about that process. */
public final class Translation {
    private final Tree tree;
    private final Ranks ranks;
    private final Prospects prospects;
    private final Composition process;

    /**
     * @param stopsAtFailure whether the process ends when the target first fails
     * @throws Refusal if the tree does not determine its state at time 0
     */
    public Translation(Tree tree, boolean stopsAtFailure) {
        this.tree = tree;
        ranks = new Ranks(tree);
        prospects = new Prospects(tree, ranks);
        // Before anything has happened, all variables are 0.
        boolean neverFails = !prospects.mayFail((automaton, variable) -> 0);
        Function<Variables, StateKind> classifier = state -> {
            if (state.get(tree.target(), Announcing.SHOWN) != 0) {
                return StateKind.DOWN;
            }
            return neverFails || prospects.changes() && !prospects.mayFail(state) ? StateKind.SAFE : StateKind.UP;
        };
        process = new Composition(
                Assembly.of(tree, ranks), new Composition.Rules(classifier, stopsAtFailure, tree.resolvesByOrder()));
    }

    public Tree tree() {
        return tree;
    }

    public MarkovProcess process() {
        return process;
    }

    /** @throws Unsuitable if the logic of the tree is too tangled to be evaluated quickly */
    public Guide guide() {
        return new TreeGuide(tree, ranks);
    }

    /** Whether the system may get into a state from which it can never fail, although it could at first. */
    public boolean mayEscapeFailure() {
        boolean unevenSpares = tree.has(role -> role instanceof Role.Event event && !event.wears())
                && IntStream.range(0, tree.size())
                        .anyMatch(id -> !tree.rivals(id).isEmpty());
        boolean ordered = tree.has(role -> role.isPriorityGate() || role.isRestriction());
        return prospects.changes() || (ordered || unevenSpares) && whyNoReturn().isPresent();
    }

    /** Why the system will not always come back to the state that it started in, if its structure shows that. */
    public Optional<String> whyNoReturn() {
        List<String> unrepaired = new ArrayList<>();
        List<String> drawn = new ArrayList<>();
        for (int id = 0; id < tree.size(); id++) {
            if (tree.role(id) instanceof Role.Event event) {
                if (event.hasFate()) {
                    drawn.add(tree.part(id).quoted());
                } else if ((event.wears() || !tree.inputs(id).isEmpty())
                        && !Upkeep.of(tree, id).isRepaired()) {
                    unrepaired.add(tree.part(id).quoted());
                }
            }
        }
        if (!unrepaired.isEmpty()) {
            return Optional.of("nothing repairs " + Wording.list(unrepaired));
        }
        return drawn.isEmpty() ? Optional.empty() : Optional.of("prob is drawn only once for " + Wording.list(drawn));
    }
}
