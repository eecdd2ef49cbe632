package org.rarefault.translation.guide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.rarefault.ioimc.Variables;
import org.rarefault.translation.automata.Announcing;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/**
 * The jobs that hold up a crew for much longer than its others. While one does, the other events wait, and a rare job
 * of this kind can be the main way to failure.
 *
 * @param events slowest first
 * @param durations for each, its mean duration rounded up to a power of the step, so that few differ
 * @param size the number of such jobs that it takes to hold up the crew
 */
record SlowJobs(int[] events, double[] durations, int size) {
    private static final double STEP = 3;

    static SlowJobs of(Tree tree, int crew) {
        IntToDoubleFunction duration =
                id -> 1 / ((Role.Event) tree.role(id)).repair().orElse(0);
        List<Integer> jobs = tree.part(crew).maintained().stream()
                .filter(id -> Double.isFinite(duration.applyAsDouble(id)))
                .sorted(Comparator.comparingDouble(id -> -duration.applyAsDouble(id)))
                .toList();
        double shortest = jobs.isEmpty() ? 1 : duration.applyAsDouble(jobs.get(jobs.size() - 1));
        int[] slow = jobs.stream()
                .filter(id -> duration.applyAsDouble(id) > STEP * shortest)
                .mapToInt(Integer::intValue)
                .toArray();
        double[] rounded = Arrays.stream(slow)
                .mapToDouble(id -> shortest
                        * Math.pow(STEP, Math.ceil(Math.log(duration.applyAsDouble(id) / shortest) / Math.log(STEP))))
                .toArray();
        return new SlowJobs(slow, rounded, ((Role.Crew) tree.role(crew)).size());
    }

    /** The index of the job that holds up an event in a state; -1 if none does. */
    int holdingUp(int event, Variables state) {
        int failed = 0;
        for (int index = 0; index < events.length && events[index] != event; index++) {
            if (state.get(events[index], Announcing.SHOWN) != 0 && ++failed == size) {
                return index;
            }
        }
        return -1;
    }
}
