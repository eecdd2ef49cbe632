package org.rarefault.translation.guide;

import java.util.Arrays;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/**
 * How long a system remembers its state.
 *
 * @param time after which the start is forgotten to about one part in a thousand or better
 * @param memory the longest time for which an event stays worn
 */
record Settling(double time, double memory) {
    /** A delay has all but ended after this many times its mean. */
    private static final double MEANS = 12;

    /** A cycle of n equal exponential steps forgets its phase at about 2 pi squared over n of its rate of turning. */
    private static final double TURNS_PER_STEP = 0.4;

    private static final double MIN_TURNS = 3;

    static Settling of(Tree tree, Lives lives, Habits habits) {
        double time = 0;
        double memory = 0;
        for (int id = 0; id < tree.size(); id++) {
            if (tree.role(id) instanceof Role.Event event && event.wears()) {
                double[] renewal = habits.renewal[id];
                int rare = lives.firstRareLevel(id, renewal);
                double longest = Arrays.stream(renewal).max().orElse(0);
                memory = Math.max(memory, longest);
                time = Math.max(
                        time,
                        MEANS
                                * Arrays.stream(renewal, rare, renewal.length)
                                        .max()
                                        .orElse(0));
                time = Math.max(time, turns(event.phases()) * longest);
            } else if (tree.role(id) instanceof Role.Schedule schedule && schedule.rate() > 0) {
                time = Math.max(time, turns(schedule.phases()) * schedule.phases() / schedule.rate());
            } else if (tree.role(id) instanceof Role.Crew) {
                time = Math.max(time, MEANS * lives.queue(id).relaxation());
            }
        }
        return new Settling(time, memory);
    }

    private static double turns(int steps) {
        return Math.max(MIN_TURNS, TURNS_PER_STEP * steps);
    }
}
