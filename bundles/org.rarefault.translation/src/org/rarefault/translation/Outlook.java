package org.rarefault.translation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.rarefault.ioimc.Wording;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;
import org.rarefault.translation.tree.Upkeep;

/** What the structure of a tree tells about its distant future. */
public final class Outlook {
    private final Tree tree;
    private final BitSet certain;

    public Outlook(Tree tree) {
        this.tree = tree;
        certain = Certainty.of(tree);
    }

    /** Whether the target is known to fail sooner or later. */
    public boolean failsForCertain() {
        return isCertain(tree.target());
    }

    /** Whether the system is known to come back to its start from every state. One way to fail is then enough. */
    public boolean alwaysReturns() {
        return whyNoReturn().isEmpty()
                && tree.parts().stream()
                        .allMatch(part -> !(part.role() instanceof Role.Crew crew && crew.called())
                                || isCertain(part.inputs().get(part.inputs().size() - 1)));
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

    private boolean isCertain(int id) {
        // A gate that no root reaches wakes nothing, so what it watches may sleep for ever.
        boolean awake = tree.below(root -> root == id).stream()
                .allMatch(below -> tree.part(below).activators().isEmpty()
                        || below != id
                                && tree.users(below).stream()
                                        .filter(user -> tree.role(user).isGate())
                                        .allMatch(tree.part(below).activators()::contains));
        return awake && certain.get(id);
    }
}
