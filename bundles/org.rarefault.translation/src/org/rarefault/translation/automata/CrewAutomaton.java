package org.rarefault.translation.automata;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ioimc.Automaton;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;
import org.rarefault.translation.tree.Ranks;
import org.rarefault.translation.tree.Role;

/** A repair crew. It starts on its failed events, a few at a time, and finishes each before it takes another. */
public final class CrewAutomaton implements Automaton {
    /** The variable of the first event, which says where that event stands; the others follow. */
    public static final int PLACE = 2;

    private static final int CALLED = 0;
    private static final int PRESENT = 1;

    private static final int WORKING = 0;
    private static final int IN_REPAIR = 1;

    /** Failed, and without a place in a queue. */
    private static final int WAITING = 2;

    /** The head of the queue of a first-come crew; later places follow. */
    private static final int QUEUED = 3;

    private final String name;
    private final Role.Crew crew;
    private final List<String> events;
    private final Step travel;
    private final Step choose;
    private final Step start;
    private final Step draw;

    /** The input after those of the events is the one that calls the crew. */
    public CrewAutomaton(String name, Role.Crew crew, List<String> events, ToIntFunction<Ranks.Turn> rank) {
        this.name = name;
        this.crew = crew;
        this.events = events;
        travel = Step.plain(rank.applyAsInt(Ranks.Turn.SWITCH));
        choose = new Step(rank.applyAsInt(Ranks.Turn.CLAIM), Step.Kind.CONTESTED);
        start = Step.plain(rank.applyAsInt(Ranks.Turn.ACTIVATE));
        draw = new Step(rank.applyAsInt(Ranks.Turn.DRAW), Step.Kind.DRAW);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int[] ranges() {
        int[] ranges = new int[PLACE + events.size()];
        Arrays.fill(ranges, 0, PLACE, 2);
        Arrays.fill(ranges, PLACE, ranges.length, queues() ? QUEUED + events.size() : QUEUED);
        return ranges;
    }

    @Override
    public void receive(Locals locals, int port) {
        boolean failed = Signal.of(port) == Signal.FAILED;
        if (Signal.child(port) == events.size()) {
            locals.set(CALLED, failed);
        } else {
            place(locals, Signal.child(port), failed ? WAITING : WORKING);
        }
    }

    @Override
    public @Nullable Step next(Locals locals) {
        int busy = 0;
        int waiting = 0;
        int queued = 0;
        for (int place = PLACE; place < PLACE + events.size(); place++) {
            busy += locals.get(place) == IN_REPAIR ? 1 : 0;
            waiting += locals.get(place) == WAITING ? 1 : 0;
            queued += locals.get(place) >= QUEUED ? 1 : 0;
        }
        boolean needed = busy + waiting + queued > 0 && (locals.is(CALLED) || locals.is(PRESENT));
        int free = crew.called() && !needed ? 0 : crew.size() - busy;
        if (locals.is(PRESENT) != needed) {
            return travel;
        } else if (waiting + queued <= free) {
            return waiting + queued == 0 ? null : start;
        } else if (queues() && waiting > 0) {
            return choose;
        } else if (free == 0) {
            return null;
        }
        return crew.policy() == Role.Policy.RANDOM ? draw : crew.policy() == Role.Policy.OPEN ? choose : start;
    }

    @Override
    public boolean has(Step.Kind kind) {
        return kind == Step.Kind.DRAW && crew.policy() == Role.Policy.RANDOM;
    }

    @Override
    public int alternatives(Locals locals, Step step) {
        return step == choose || step == draw ? count(locals, WAITING, WAITING) : 1;
    }

    @Override
    public double probability(Locals locals, int alternative) {
        return 1.0 / count(locals, WAITING, WAITING);
    }

    @Override
    public int take(Locals locals, Step step, int alternative) {
        if (step == travel) {
            locals.set(PRESENT, !locals.is(PRESENT));
            return SILENT;
        } else if (step == choose && queues()) {
            place(locals, find(locals, WAITING, alternative), QUEUED + count(locals, QUEUED, Integer.MAX_VALUE));
            return SILENT;
        }
        int event = find(locals, count(locals, QUEUED, QUEUED) > 0 ? QUEUED : WAITING, alternative);
        place(locals, event, IN_REPAIR);
        return Signal.START.port(event);
    }

    @Override
    public String describeStep(Locals locals, Step step, int alternative) {
        return "the crew \"" + name + "\" takes \"" + events.get(find(locals, WAITING, alternative)) + "\" first";
    }

    private boolean queues() {
        return crew.policy() == Role.Policy.FIRST_COME;
    }

    /** Moves an event, and closes the gap if it leaves the queue. */
    private void place(Locals locals, int event, int to) {
        int from = locals.get(PLACE + event);
        locals.set(PLACE + event, to);
        for (int place = PLACE; from >= QUEUED && place < PLACE + events.size(); place++) {
            locals.add(place, locals.get(place) > from ? -1 : 0);
        }
    }

    private int count(Locals locals, int lowest, int highest) {
        int count = 0;
        for (int place = PLACE; place < PLACE + events.size(); place++) {
            count += locals.get(place) >= lowest && locals.get(place) <= highest ? 1 : 0;
        }
        return count;
    }

    /** The event in a place, after skipping some. */
    private static int find(Locals locals, int place, int skipped) {
        int event = -1;
        for (int found = 0; found <= skipped; found += locals.get(PLACE + event) == place ? 1 : 0) {
            event++;
        }
        return event;
    }
}
