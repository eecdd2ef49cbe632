package org.rarefault.translation.modules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/** Tells from the structure of a tree that its state space is large, without exploring it. */
public final class StateCount {
    /** Events that may be interchangeable. */
    private record Alike(Role.Event event, List<Integer> users) {}

    private StateCount() {}

    /**
     * A lower bound on the number of states: events that are always active can reach every combination of wear before
     * any maintenance acts. It is 1 for a tree in which something may hold them back or rule out failure.
     */
    public static double atLeast(Tree tree, boolean stopsAtFailure) {
        if (tree.has(StateCount::mayCutShort)) {
            return 1;
        }
        Map<Alike, Integer> seen = new HashMap<>();
        double states = 1;
        for (int id = 0; id < tree.size(); id++) {
            if (tree.role(id) instanceof Role.Event event
                    && tree.part(id).activators().isEmpty()
                    && tree.inputs(id).isEmpty()) {
                int levels = stopsAtFailure ? event.phases() : event.phases() + 1;
                // Among alike events only the number at each level counts, which makes a binomial coefficient.
                int count = seen.merge(new Alike(event, tree.users(id)), 1, Integer::sum);
                states = states * (count + levels - 1) / count;
            }
        }
        return states;
    }

    private static boolean mayCutShort(Role role) {
        return role.isRestriction()
                || role.isPriorityGate()
                || role instanceof Role.Event event && (!event.wears() || event.hasFate())
                || role instanceof Role.Dependency dependency && dependency.probability() < 1;
    }
}
