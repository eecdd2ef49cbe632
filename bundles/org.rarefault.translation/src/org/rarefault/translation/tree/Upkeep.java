package org.rarefault.translation.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Who maintains one basic event, and how.
 *
 * @param schedules its inspections and replacements
 * @param crew its repair crew
 * @param visited whether any of its schedules ever acts
 */
public record Upkeep(Role.Event event, List<Integer> schedules, OptionalInt crew, boolean inspected, boolean visited) {
    public static Upkeep of(Tree tree, int id) {
        List<Integer> schedules = new ArrayList<>();
        OptionalInt crew = OptionalInt.empty();
        boolean inspected = false;
        boolean visited = false;
        for (int module : modules(tree, id)) {
            if (tree.role(module) instanceof Role.Schedule schedule) {
                schedules.add(module);
                inspected |= schedule.inspects();
                visited |= schedule.rate() > 0;
            } else {
                crew = OptionalInt.of(module);
            }
        }
        return new Upkeep((Role.Event) tree.role(id), schedules, crew, inspected, visited);
    }

    /** The modules that maintain a part. A crew that the part only calls is not among them. */
    static List<Integer> modules(Tree tree, int id) {
        List<Integer> modules = new ArrayList<>();
        List<Integer> users = tree.users(id);
        for (int i = 0; i < users.size(); i++) {
            int user = users.get(i);
            boolean lastListing = i + 1 == users.size() || users.get(i + 1) != user;
            List<Integer> inputs = tree.inputs(user);
            boolean calls = lastListing
                    && tree.role(user) instanceof Role.Crew crew
                    && crew.called()
                    && inputs.get(inputs.size() - 1) == id;
            if (tree.role(user).isModule() && !calls && !modules.contains(user)) {
                modules.add(user);
            }
        }
        return modules;
    }

    /** Whether any event of a tree is ever made new again after it has failed. */
    public static boolean anyRepair(Tree tree) {
        return IntStream.range(0, tree.size())
                .anyMatch(id ->
                        tree.role(id) instanceof Role.Event && of(tree, id).isRepaired());
    }

    /** The repair rate; 0 if there is none. */
    public double repairRate() {
        return event.repair().orElse(0);
    }

    /** Whether it starts its own repair when it fails. */
    public boolean repairsItself() {
        return event.repair().isPresent() && schedules.isEmpty() && crew.isEmpty();
    }

    /**
     * Whether a schedule starts a repair, rather than renewing it at once. With a crew, the repair rate is the crew's.
     */
    public boolean renewalTakesTime() {
        return event.repair().isPresent() && !schedules.isEmpty() && crew.isEmpty();
    }

    /** Whether a failure can end. */
    public boolean isRepaired() {
        if (renewalTakesTime()) {
            return visited && repairRate() > 0;
        }
        return visited || repairRate() > 0;
    }
}
