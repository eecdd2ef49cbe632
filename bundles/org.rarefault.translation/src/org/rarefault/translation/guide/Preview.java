package org.rarefault.translation.guide;

import org.rarefault.ioimc.Variables;
import org.rarefault.translation.automata.EventAutomaton;
import org.rarefault.translation.automata.ScheduleAutomaton;
import org.rarefault.translation.tree.Role;

/** A state as it would be after one move, as far as the events concerned and their schedule can tell. */
final class Preview implements Variables {
    private final Variables state;
    private final TreeFocusing focusing;
    private int mover = -1;
    private int level;
    private int phase;
    private boolean movesEvent;
    private boolean renews;

    Preview(Variables state, TreeFocusing focusing) {
        this.state = state;
        this.focusing = focusing;
    }

    /** Shows the state after a delay of an event or a schedule. */
    void after(int automaton, int delay) {
        mover = automaton;
        renews = false;
        movesEvent = true;
        if (focusing.tree.role(automaton) instanceof Role.Schedule schedule) {
            movesEvent = false;
            phase = (state.get(automaton, ScheduleAutomaton.PHASE) + 1) % schedule.phases();
            renews = phase == 0 && (!schedule.inspects() || state.get(automaton, ScheduleAutomaton.NOTICED) != 0);
        } else {
            level = delay == EventAutomaton.WEAR ? state.get(automaton, EventAutomaton.LEVEL) + 1 : 0;
        }
    }

    @Override
    public int get(int automaton, int variable) {
        int value = state.get(automaton, variable);
        if (automaton == mover && !movesEvent) {
            return variable == ScheduleAutomaton.PHASE ? phase : value;
        } else if (variable != EventAutomaton.LEVEL && variable != EventAutomaton.REPAIRING) {
            return value;
        } else if (automaton == mover) {
            return variable == EventAutomaton.LEVEL ? level : level == 0 ? 0 : value;
        } else if (!renews || !isRenewed(automaton)) {
            return value;
        } else if (focusing.lives.of(automaton).visitStartsRepair()) {
            return variable == EventAutomaton.LEVEL ? value : Math.min(1, state.get(automaton, EventAutomaton.LEVEL));
        }
        return 0;
    }

    private boolean isRenewed(int automaton) {
        for (int schedule : focusing.schedules[automaton]) {
            if (schedule == mover) {
                return true;
            }
        }
        return false;
    }
}
