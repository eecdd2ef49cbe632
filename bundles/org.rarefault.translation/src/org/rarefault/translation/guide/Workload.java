package org.rarefault.translation.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/**
 * The queue of one crew, roughly: as one server that is as fast as the whole crew.
 *
 * @param delay the mean wait for the crew
 * @param relaxation the time over which the length of the queue is remembered
 * @param longest the mean duration of its slowest job
 * @param erratic whether slow jobs can hold up the others so long, or so seldom, that the mean wait says nothing
 */
record Workload(double delay, double relaxation, double longest, boolean erratic) {
    private static final double MAX_SPREAD = 10;

    /** A job that takes less than this share of the time is not seen often enough in everyday states. */
    private static final double SELDOM = 1e-3;

    /** So many events may have to fail while they wait, each the likelier for a longer wait. */
    private static final int WAITING_EVENTS = 6;

    private record Job(double rate, double duration) {}

    static Workload of(Tree tree, int crew) {
        int size = ((Role.Crew) tree.role(crew)).size();
        List<Job> jobs = new ArrayList<>();
        for (int id : tree.part(crew).maintained()) {
            if (tree.role(id) instanceof Role.Event event
                    && event.rate() > 0
                    && event.repair().orElse(0) > 0) {
                jobs.add(new Job(
                        event.rate() / event.phases(), 1 / event.repair().orElse(0)));
            }
        }
        if (jobs.size() <= size) {
            return new Workload(0, 0, 0, false);
        }
        jobs.sort(Comparator.comparingDouble(Job::duration).reversed());
        double load = jobs.stream().mapToDouble(job -> job.rate * job.duration).sum() / size;
        double squares = jobs.stream()
                        .mapToDouble(job -> job.rate * job.duration * job.duration)
                        .sum()
                / size
                / size;
        double all = jobs.stream().mapToDouble(Job::duration).sum() / size;
        // Pollaczek and Khinchine; an overloaded crew has all its events waiting.
        double delay = load < 1 ? Math.min(all, Math.pow(load, size - 1.0) * squares / (1 - load)) : all;
        double slack = Math.max(Math.abs(1 - Math.sqrt(load)), 1 / Math.sqrt(jobs.size()));
        return new Workload(delay, squares / load / Math.min(1, slack * slack), jobs.get(0).duration, isErratic(jobs));
    }

    private static boolean isErratic(List<Job> slowestFirst) {
        double shortest = slowestFirst.get(slowestFirst.size() - 1).duration;
        double busy = 0;
        for (Job job : slowestFirst) {
            double spread = job.duration / shortest;
            busy += job.rate * job.duration;
            if (spread > MAX_SPREAD || busy < SELDOM && busy * (Math.pow(spread, WAITING_EVENTS) - 1) > 10 * SELDOM) {
                return true;
            }
        }
        return false;
    }
}
