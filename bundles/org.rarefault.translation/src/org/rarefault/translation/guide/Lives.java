package org.rarefault.translation.guide;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Variables;
import org.rarefault.translation.automata.EventAutomaton;
import org.rarefault.translation.automata.ScheduleAutomaton;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;
import org.rarefault.translation.tree.Upkeep;

/** The {@link Life} of every event of a tree, and where in it a state of the process stands. */
final class Lives {
    /** A level is rare if an event that reaches it is renewed within this share of the time of a wear step. */
    private static final double RARE = 0.3;

    private final Map<Integer, Workload> queues = new HashMap<>();
    private final Map<Integer, SlowJobs> slowJobs = new HashMap<>();
    private final Tree tree;
    private final @Nullable Life[] lives;

    /** For each event, the schedule whose phase its life follows; -1 if there is none. */
    private final int[] clock;

    private final int[] phases;
    private final int[] clockPhases;
    private final Map<Integer, Double> noticeRates = new HashMap<>();

    Lives(Tree tree) {
        this.tree = tree;
        lives = new @Nullable Life[tree.size()];
        clock = new int[tree.size()];
        phases = new int[tree.size()];
        clockPhases = new int[tree.size()];
        for (int id = 0; id < tree.size(); id++) {
            if (tree.role(id) instanceof Role.Event) {
                lives[id] = life(id, Upkeep.of(tree, id));
            }
        }
    }

    Life of(int event) {
        return Objects.requireNonNull(lives[event]);
    }

    /** The wear level of an event in its life, after some further wear steps. */
    int level(int event, Variables state, int steps) {
        int level = state.get(event, EventAutomaton.DOOMED) != 0
                ? phases[event]
                : state.get(event, EventAutomaton.LEVEL) + steps;
        return phases[event] <= Life.MAX_LEVELS ? level : (int) ((long) level * Life.MAX_LEVELS / phases[event]);
    }

    /** The state of an event in its life, after some further wear steps. */
    int state(int event, Variables state, int steps) {
        Life life = of(event);
        int phase = clock[event] < 0
                ? 0
                : (int) ((long) state.get(clock[event], ScheduleAutomaton.PHASE) * life.ticks() / clockPhases[event]);
        return life.state(level(event, state, steps), state.get(event, EventAutomaton.REPAIRING) != 0, phase);
    }

    /** The first level of an event's life that is short-lived, so that it is seldom seen; at most that of failure. */
    int firstRareLevel(int event, double[] renewalTimes) {
        Life life = of(event);
        int level = 1;
        while (level < life.levels() && life.wear() * renewalTimes[level] > RARE) {
            level++;
        }
        return level;
    }

    /** The slow jobs of an event's crew, if its waits are erratic. */
    Optional<SlowJobs> slowJobs(int event) {
        OptionalInt crew = Upkeep.of(tree, event).crew();
        if (crew.isEmpty() || !queue(crew.getAsInt()).erratic()) {
            return Optional.empty();
        }
        return Optional.of(slowJobs.computeIfAbsent(crew.getAsInt(), id -> SlowJobs.of(tree, id)));
    }

    Workload queue(int crew) {
        return queues.computeIfAbsent(crew, id -> Workload.of(tree, id));
    }

    private Life life(int id, Upkeep upkeep) {
        Role.Event event = upkeep.event();
        int levels = Math.min(event.phases(), Life.MAX_LEVELS);
        double scale = (double) levels / event.phases();
        double rate = event.wears() ? event.rate() : 0;
        phases[id] = event.phases();
        clock[id] = upkeep.schedules().stream()
                .max(Comparator.comparingDouble(this::visits))
                .orElse(-1);
        Role.Schedule main = clock[id] < 0 ? new Role.Schedule(false, 1, 0) : (Role.Schedule) tree.role(clock[id]);
        clockPhases[id] = main.phases();
        int ticks = Math.min(main.phases(), Life.MAX_STATES / (2 * (levels + 1)));
        double others = upkeep.schedules().stream()
                .filter(other -> other != clock[id])
                .mapToDouble(this::visits)
                .sum();
        double company = 0;
        if (main.inspects() && main.rate() > 0 && event.threshold() > 1) {
            company = Math.min(1, Math.max(0, noticeRate(clock[id]) - noticeRate(event)) / visits(clock[id]));
        }
        return new Life(
                levels,
                rate * (1 - event.restoration()) * scale,
                rate * event.restoration(),
                main.inspects() ? (int) Math.ceil(event.threshold() * scale) : 1,
                company,
                ticks,
                main.rate() * ticks / main.phases(),
                others,
                upkeep.crew().isPresent()
                        ? 1
                                / (1 / upkeep.repairRate()
                                        + queue(upkeep.crew().getAsInt()).delay())
                        : upkeep.repairRate(),
                upkeep.renewalTakesTime());
    }

    private double visits(int schedule) {
        Role.Schedule role = (Role.Schedule) tree.role(schedule);
        return role.rate() / role.phases();
    }

    /** How often some event of an inspection wears to its threshold. */
    private double noticeRate(int inspection) {
        return noticeRates.computeIfAbsent(
                inspection,
                id -> tree.inputs(id).stream()
                        .mapToDouble(input -> tree.role(input) instanceof Role.Event event ? noticeRate(event) : 0)
                        .sum());
    }

    private static double noticeRate(Role.Event event) {
        return event.rate() / event.threshold();
    }
}
