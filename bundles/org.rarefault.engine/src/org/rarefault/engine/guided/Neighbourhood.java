package org.rarefault.engine.guided;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.engine.numeric.StateElimination;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.sampling.Trapped;

/**
 * The states near the start that matter most, with values that solve their equations. Beyond them the guide's guesses
 * stand in. Within them sampling has next to no variance, however long a run stays there.
 *
 * <p>The set grows in rounds, by the outside states that carry the largest share of the value of the start.
 *
 * <p>A guess that is too high wastes runs, but one that is too low hides a heavy path among runs that all agree, and
 * the interval then misses. So the guesses at the border are raised twice: by as much as the guide falls short in the
 * state next to them, and then until a fair share of all runs crosses the border.
 */
final class Neighbourhood {
    private static final int MIN_GROWTH = 8;
    private static final int MAX_ROUNDS = 60;
    private static final int MOVES_PER_STATE = 32;
    private static final long WORK_PER_STATE = 20_000;

    /** Errors of the guide multiply along a run, so runs this long get a neighbourhood this many times as large. */
    private static final int LONG_RUN = 200;

    private static final int LONG_RUN_FACTOR = 16;

    /** The runs that cross the border, at least, for each that stays inside. */
    private static final double CROSSING_ODDS = 0.25;

    private static final double MAX_RAISE = 1e9;

    /**
     * A state with its moves. A target is null if entering it ends the total, and its value is then final.
     *
     * @param guess the guide's guess for the state itself
     */
    private record Member(
            StateKind kind,
            double guess,
            double[] rates,
            @Nullable StateKey[] targets,
            double[] guesses) {}

    private final Objective objective;
    private final Control control;
    private final Cursor cursor;
    private final Lookahead lookahead;
    private final Map<StateKey, Integer> index = new HashMap<>();
    private final List<StateKey> states = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private StateElimination equations = new StateElimination(0);
    private double[] values = {};
    private double[] occupancy = {};
    private long moves;

    /**
     * @param size the number of states to aim for
     * @param tolerance the share of the value that may rest on guesses before that size is reached
     * @throws Trapped if the goal is not failure, and a set of states turns up that the process cannot leave
     */
    Neighbourhood(Objective objective, int size, double tolerance, Control control) {
        this.objective = objective;
        this.control = control;
        cursor = objective.process().cursor();
        lookahead = new Lookahead(objective, cursor);
        List<StateKey> additions = List.of(new StateKey(objective.process().start()));
        int limit = size;
        for (int round = 0; round < MAX_ROUNDS && !additions.isEmpty(); round++) {
            for (StateKey state : additions) {
                if (moves <= (long) limit * MOVES_PER_STATE) {
                    add(state);
                }
            }
            if (!solve()) {
                break;
            }
            limit = stepsPerRun() > LONG_RUN ? Math.max(limit, size * LONG_RUN_FACTOR) : limit;
            int room = moves > (long) limit * MOVES_PER_STATE ? 0 : limit - members.size();
            additions = bestOutside(Math.min(room, Math.max(MIN_GROWTH, members.size())), tolerance);
        }
        if (objective.goal() != Goal.TIME) {
            raiseBorder();
        }
    }

    double startValue() {
        return values[0];
    }

    double startGuess() {
        return members.get(0).guess;
    }

    int size() {
        return values.length;
    }

    /** Writes the values of the targets of a state's moves, unless the state lies outside. */
    boolean targetValues(long[] state, double[] into) {
        int number = numberOf(new StateKey(state));
        if (number < 0) {
            return false;
        }
        Member member = members.get(number);
        for (int move = 0; move < member.rates.length; move++) {
            int target = numberOf(member.targets[move]);
            into[move] = target < 0 ? member.guesses[move] : values[target];
        }
        return true;
    }

    private int numberOf(@Nullable StateKey state) {
        int number = state == null ? -1 : index.getOrDefault(state, -1);
        return number < occupancy.length ? number : -1;
    }

    private boolean crossesBorder(Member member, int move) {
        return member.targets[move] != null && numberOf(member.targets[move]) < 0;
    }

    private void add(StateKey state) {
        cursor.load(state.words());
        int count = cursor.moves();
        double[] guesses = new double[count];
        Member member = new Member(
                cursor.kind(), lookahead.values(guesses), new double[count], new @Nullable StateKey[count], guesses);
        for (int move = 0; move < count; move++) {
            control.check();
            member.rates[move] = cursor.rate(move);
            long[] target = new long[state.words().length];
            cursor.target(move, target);
            double value = lookahead.finalValue(target);
            if (Double.isNaN(value)) {
                member.targets[move] = new StateKey(target);
            } else {
                guesses[move] = value;
            }
        }
        index.put(state, members.size());
        states.add(state);
        members.add(member);
        moves += count;
    }

    private boolean solve() {
        int size = members.size();
        StateElimination larger = new StateElimination(size);
        for (int state = 0; state < size; state++) {
            Member member = members.get(state);
            larger.addLeak(state, objective.discountIn(member.kind));
            for (int move = 0; move < member.rates.length; move++) {
                StateKey key = member.targets[move];
                int target = key == null ? -1 : index.getOrDefault(key, -1);
                if (target >= 0) {
                    larger.addRate(state, target, member.rates[move]);
                } else {
                    larger.addLeak(state, member.rates[move]);
                }
            }
        }
        if (!larger.factorise(WORK_PER_STATE * size, control)) {
            return false;
        }
        if (objective.goal() != Goal.FAILURE && larger.trap().isPresent()) {
            throw new Trapped(objective
                    .process()
                    .describe(states.get(larger.trap().getAsInt()).words()));
        }
        equations = larger;
        double[] start = new double[size];
        start[0] = 1;
        occupancy = equations.occupancy(start);
        evaluate();
        return true;
    }

    private void evaluate() {
        double[] rewards = new double[occupancy.length];
        for (int state = 0; state < rewards.length; state++) {
            Member member = members.get(state);
            rewards[state] = objective.reward(member.kind);
            for (int move = 0; move < member.rates.length; move++) {
                rewards[state] += numberOf(member.targets[move]) < 0 ? member.rates[move] * member.guesses[move] : 0;
            }
        }
        values = equations.values(rewards);
    }

    /** The factor by which the guide is known to fall short in a state. */
    private double shortfall(int state) {
        double guess = members.get(state).guess;
        return objective.goal() == Goal.TIME || values[state] <= guess ? 1 : Math.min(MAX_RAISE, values[state] / guess);
    }

    private void raiseBorder() {
        double outside = scaleBorder(this::shortfall);
        evaluate();
        double factor = CROSSING_ODDS * (values[0] - outside) / outside;
        if (outside > 0 && factor > 1) {
            scaleBorder(state -> Math.min(MAX_RAISE, factor));
            evaluate();
        }
    }

    /** Multiplies the guesses beyond each state, and returns the part of the start's value that then rests on them. */
    private double scaleBorder(IntToDoubleFunction factor) {
        double outside = 0;
        for (int state = 0; state < values.length; state++) {
            Member member = members.get(state);
            for (int move = 0; move < member.rates.length; move++) {
                if (crossesBorder(member, move)) {
                    member.guesses[move] *= factor.applyAsDouble(state);
                    outside += occupancy[state] * member.rates[move] * member.guesses[move];
                }
            }
        }
        return outside;
    }

    /** The expected number of steps that a zero-variance run takes inside. */
    private double stepsPerRun() {
        double steps = 0;
        for (int state = 0; state < values.length; state++) {
            double exit = 0;
            for (double rate : members.get(state).rates) {
                exit += rate;
            }
            steps += occupancy[state] * exit * (values[state] / values[0]);
        }
        return steps;
    }

    private List<StateKey> bestOutside(int count, double tolerance) {
        Map<StateKey, double[]> shares = new LinkedHashMap<>();
        double total = 0;
        for (int state = 0; state < values.length && count > 0; state++) {
            Member member = members.get(state);
            for (int move = 0; move < member.rates.length; move++) {
                StateKey target = member.targets[move];
                if (target != null && !index.containsKey(target)) {
                    double share = occupancy[state] * member.rates[move] * member.guesses[move] * shortfall(state);
                    shares.computeIfAbsent(target, key -> new double[1])[0] += share;
                    total += share;
                }
            }
        }
        if (count <= 0 || total < tolerance * values[0]) {
            return List.of();
        }
        List<Map.Entry<StateKey, double[]>> ranked = new ArrayList<>(shares.entrySet());
        ranked.sort((a, b) -> Double.compare(b.getValue()[0], a.getValue()[0]));
        List<StateKey> best = new ArrayList<>();
        for (Map.Entry<StateKey, double[]> entry : ranked.subList(0, Math.min(count, ranked.size()))) {
            best.add(entry.getKey());
        }
        return best;
    }
}
