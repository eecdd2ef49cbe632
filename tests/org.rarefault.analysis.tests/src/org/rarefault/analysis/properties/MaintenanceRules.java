package org.rarefault.analysis.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rarefault.analysis.properties.Node.Crew;
import org.rarefault.analysis.properties.Node.Event;
import org.rarefault.analysis.properties.Node.Policy;
import org.rarefault.analysis.properties.Node.Schedule;
import org.rarefault.analysis.properties.State.Slot;

/** What inspections, replacements and crews do. */
final class MaintenanceRules {
    private final Tree tree;
    private final Runnable onOpenChoice;
    private final List<Schedule> schedules;
    private final List<Crew> crews;

    MaintenanceRules(Tree tree, Runnable onOpenChoice) {
        this.tree = tree;
        this.onOpenChoice = onOpenChoice;
        schedules = tree.all(Schedule.class);
        crews = tree.all(Crew.class);
    }

    static void renew(String event, State state) {
        state.set(Slot.COUNT, event, 0);
        state.set(Slot.REPAIRING, event, false);
        state.set(Slot.PLACE, event, 0);
    }

    void tick(Schedule schedule, State state) {
        int phase = (state.get(Slot.COUNT, schedule.name()) + 1) % schedule.phases();
        state.set(Slot.COUNT, schedule.name(), phase);
        if (phase > 0 || !schedule.replaces() && !state.is(Slot.FIRED, schedule.name())) {
            return;
        }
        state.set(Slot.FIRED, schedule.name(), false);
        for (String child : schedule.children()) {
            if (!(tree.node(child) instanceof Event event)) {
                continue;
            }
            if (!event.hasRepairRate() || isListed(child, crews)) {
                renew(child, state);
            } else if (state.is(Slot.COUNT, child)) {
                state.set(Slot.REPAIRING, child, true);
            }
        }
    }

    /** Notices the wear and the failures of a step, and starts the repairs that follow from them. */
    void react(State before, State now, Draws draws) {
        for (Schedule schedule : schedules) {
            if (!schedule.replaces() && schedule.children().stream().anyMatch(child -> showsWear(child, before, now))) {
                now.set(Slot.FIRED, schedule.name(), true);
            }
        }
        for (Event event : tree.events) {
            String name = event.name();
            if (now.broken(name) && event.hasRepairRate() && !isListed(name, schedules) && !isListed(name, crews)) {
                now.set(Slot.REPAIRING, name, true);
            }
        }
        crews.forEach(crew -> dispatch(crew, now, draws));
    }

    private boolean showsWear(String child, State before, State now) {
        if (tree.node(child) instanceof Event event) {
            int wear = now.get(Slot.COUNT, child);
            return wear > before.get(Slot.COUNT, child) && (wear == event.interval() || now.broken(child));
        }
        return now.failed(child) && !before.failed(child);
    }

    private void dispatch(Crew crew, State now, Draws draws) {
        List<String> broken = crew.children().stream().filter(now::broken).toList();
        boolean called = crew.when().isEmpty() || now.failed(crew.when());
        boolean present = !broken.isEmpty() && (called || now.is(Slot.REPAIRING, crew.name()));
        now.set(Slot.REPAIRING, crew.name(), present);

        List<String> waiting = new ArrayList<>(broken);
        waiting.removeIf(child -> now.is(Slot.REPAIRING, child));
        if (crew.policy() == Policy.FCFS || crew.policy() == Policy.OPEN) {
            waiting.sort(Comparator.comparingInt(tree::position));
        }
        if (crew.policy() == Policy.FCFS) {
            if (waiting.stream().filter(child -> !now.is(Slot.PLACE, child)).count() > 1) {
                onOpenChoice.run();
            }
            waiting.sort(Comparator.comparingInt(
                    child -> now.is(Slot.PLACE, child) ? now.get(Slot.PLACE, child) : Integer.MAX_VALUE));
        }
        while (present && !waiting.isEmpty() && broken.size() - waiting.size() < crew.size()) {
            if (crew.policy() == Policy.OPEN && waiting.size() > 1) {
                onOpenChoice.run();
            }
            String next = crew.policy() == Policy.RANDOM ? draws.anyOf(waiting) : waiting.get(0);
            waiting.remove(next);
            now.set(Slot.REPAIRING, next, true);
        }
        if (crew.policy() == Policy.FCFS) {
            broken.forEach(child -> now.set(Slot.PLACE, child, waiting.indexOf(child) + 1));
        }
    }

    private static boolean isListed(String event, List<? extends Node> modules) {
        return modules.stream().anyMatch(module -> module.children().contains(event));
    }
}
