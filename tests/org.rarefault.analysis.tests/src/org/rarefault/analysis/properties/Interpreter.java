package org.rarefault.analysis.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rarefault.analysis.Dialect;
import org.rarefault.analysis.properties.Node.Event;
import org.rarefault.analysis.properties.Node.Kind;
import org.rarefault.analysis.properties.Node.Schedule;
import org.rarefault.analysis.properties.State.Slot;

/**
 * The meaning of a tree, read literally from the manual, as a Markov chain. It shares no code with the product, and is
 * written to be plain rather than fast. It settles each open choice for the element that is declared first.
 */
final class Interpreter {
    private final Tree tree;
    private final GateRules gates;
    private final MaintenanceRules maintenance;
    private final Map<String, Double> dormancy = new HashMap<>();
    private boolean metOpenChoice;

    Interpreter(Tree tree) {
        this.tree = tree;
        gates = new GateRules(tree, () -> metOpenChoice = true);
        maintenance = new MaintenanceRules(tree, () -> metOpenChoice = true);
        for (Event event : tree.events) {
            boolean hot = tree.dialect == Dialect.STORM
                    || tree.dialect == Dialect.DFTCALC
                            && tree.sparesAbove(event).contains(Kind.HSP);
            dormancy.put(event.name(), Double.isNaN(event.dorm()) ? (hot ? 1 : 0) : event.dorm());
        }
    }

    /** Whether the states explored so far hold a choice, be it one that matters or not. */
    boolean metOpenChoice() {
        return metOpenChoice;
    }

    /** The chain, unless it has more states than the limit. */
    Optional<ExplicitChain> explore(int stateLimit) {
        return ExplicitChain.explore(
                Draws.outcomes(this::start), this::rates, state -> state.failed(tree.top), stateLimit);
    }

    private State start(Draws draws) {
        State fresh = new State(tree);
        gates.settle(new State(tree), fresh, draws);
        for (Event event : tree.events) {
            if (!Double.isNaN(event.prob())) {
                boolean drawn = draws.happens(event.prob());
                fresh.set(Slot.DUE, event.name(), drawn && Double.isNaN(event.lambda()));
                fresh.set(Slot.IMMUNE, event.name(), !drawn && !Double.isNaN(event.lambda()));
            }
        }
        List<Event> due = tree.events.stream()
                .filter(event -> fresh.is(Slot.DUE, event.name()))
                .toList();
        return failWhatIsDue(failTogether(due, fresh, draws), draws);
    }

    /** Fails all the events at one instant or, if that is forbidden, as many as are allowed. */
    private State failTogether(List<Event> due, State fresh, Draws draws) {
        Function<List<Event>, State> attempt =
                events -> step(fresh, draws, state -> events.forEach(event -> breakDown(event, state)));
        State all = attempt.apply(due);
        if (!gates.isForbidden(fresh, all)) {
            return all;
        }
        metOpenChoice |= due.size() > 1;
        List<Event> allowed = new ArrayList<>();
        State best = fresh;
        for (int next = 0; next < due.size(); next++) {
            if (!allowed.contains(due.get(next))) {
                allowed.add(due.get(next));
                State state = attempt.apply(allowed);
                if (gates.isForbidden(fresh, state)) {
                    allowed.remove(due.get(next));
                } else {
                    best = state;
                    next = -1;
                }
            }
        }
        return best;
    }

    private Map<State, Double> rates(State from) {
        Map<State, Double> rates = new LinkedHashMap<>();
        Set<String> active = gates.active(from);
        for (Event event : tree.events) {
            String name = event.name();
            if (event.lambda() > 0 && !from.broken(name) && !from.is(Slot.IMMUNE, name)) {
                double rate = event.lambda() * (active.contains(name) ? 1 : dormancy.get(name));
                double res = Double.isNaN(event.res()) ? 0 : event.res();
                add(rates, from, rate * res, false, state -> MaintenanceRules.renew(name, state));
                add(
                        rates,
                        from,
                        rate * (1 - res),
                        true,
                        state -> state.set(Slot.COUNT, name, from.get(Slot.COUNT, name) + 1));
            }
            if (from.is(Slot.REPAIRING, name)) {
                add(rates, from, event.repair(), false, state -> MaintenanceRules.renew(name, state));
            }
        }
        for (Schedule schedule : tree.all(Schedule.class)) {
            add(rates, from, schedule.rate(), false, state -> maintenance.tick(schedule, state));
        }
        return rates;
    }

    private void add(Map<State, Double> rates, State from, double rate, boolean wears, Consumer<State> change) {
        if (rate > 0) {
            Draws.outcomes(draws -> {
                        State to = step(from, draws, change);
                        return wears && gates.isForbidden(from, to) ? from : failWhatIsDue(to, draws);
                    })
                    .forEach((to, chance) -> rates.merge(to, rate * chance, Double::sum));
        }
    }

    private State step(State before, Draws draws, Consumer<State> change) {
        State now = before.copy();
        change.accept(now);
        gates.settle(before, now, draws);
        maintenance.react(before, now, draws);
        return now;
    }

    /** Storm's dependents, and events that {@code prob} failed too early, fail one by one once they are allowed to. */
    private State failWhatIsDue(State from, Draws draws) {
        if (tree.dialect == Dialect.STORM) {
            gates.fireDependencies(from, draws);
        }
        List<State> options = new ArrayList<>();
        for (Event event : tree.events) {
            boolean forced = tree.dialect == Dialect.STORM && gates.isForced(event.name(), from);
            if (!from.broken(event.name()) && (forced || from.is(Slot.DUE, event.name()))) {
                State to = step(from, draws, state -> breakDown(event, state));
                if (!gates.isForbidden(from, to)) {
                    options.add(to);
                }
            }
        }
        metOpenChoice |= options.size() > 1;
        return options.isEmpty() ? from : failWhatIsDue(options.get(0), draws);
    }

    private static void breakDown(Event event, State state) {
        state.set(Slot.COUNT, event.name(), event.phases());
        state.set(Slot.DUE, event.name(), false);
    }
}
