package org.rarefault.translation.guide;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/** How varied the everyday states of a system are. */
public final class Routine {
    /** Beyond so many, a return to the all-new state is rare and their values cannot all be solved. */
    private static final double MANY_STATES = 3000;

    /** Beyond so many, valuing the whole tree at every step is too dear. */
    private static final int MANY_EVENTS = 80;

    private Routine() {}

    /** Whether the long run is better sampled focus by focus than in cycles of the whole system. */
    public static boolean isTooVariedForCycles(Tree tree) {
        Lives lives = new Lives(tree);
        Map<List<Object>, Integer> kinds = new HashMap<>();
        double entropy = 0;
        for (int id = 0; id < tree.size(); id++) {
            if (tree.role(id) instanceof Role.Event) {
                kinds.merge(List.of(tree.role(id), tree.users(id)), 1, Integer::sum);
                entropy += entropy(lives.of(id).longRunLevels());
            } else if (tree.role(id) instanceof Role.Schedule schedule) {
                entropy += Math.log(schedule.phases());
            }
        }
        return kinds.size() > MANY_EVENTS || entropy > Math.log(MANY_STATES);
    }

    private static double entropy(double[] chances) {
        return Arrays.stream(chances)
                .filter(chance -> chance > 0)
                .map(chance -> -chance * Math.log(chance))
                .sum();
    }
}
