package org.rarefault.translation.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the parts that can influence a part. The others need not be simulated, and must not stand in the way. */
public final class Influence {
    private Influence() {}

    /** The tree without the parts that cannot influence its target. */
    public static Tree prune(Tree tree) {
        boolean restricted = tree.has(Role::isRestriction);
        BitSet kept = new BitSet();
        BitSet above = new BitSet();
        List<Integer> joining = List.of(tree.target());
        while (!joining.isEmpty()) {
            List<Integer> added = Tree.extend(kept, joining, id -> direct(tree, id));
            // A restriction holds back every event that can reach it, so it joins when any such event is kept.
            joining = Tree.extend(above, restricted ? added : List.of(), id -> affected(tree, id)).stream()
                    .filter(id -> tree.role(id).isRestriction())
                    .toList();
        }
        return tree.restrictedTo(kept.stream().toArray(), tree.target());
    }

    /** The parts that influence a part directly, restrictions aside. */
    public static List<Integer> direct(Tree tree, int id) {
        Part part = tree.part(id);
        List<Integer> sources = new ArrayList<>(part.activators());
        sources.addAll(tree.rivals(id));
        if (!(part.role() instanceof Role.Schedule schedule) || schedule.inspects()) {
            sources.addAll(part.inputs());
        }
        if (part.role() instanceof Role.Event) {
            sources.addAll(Upkeep.modules(tree, id));
        }
        return sources;
    }

    private static List<Integer> affected(Tree tree, int id) {
        List<Integer> targets = new ArrayList<>(tree.rivals(id));
        tree.users(id).stream().filter(user -> !tree.role(user).isModule()).forEach(targets::add);
        return targets;
    }
}
