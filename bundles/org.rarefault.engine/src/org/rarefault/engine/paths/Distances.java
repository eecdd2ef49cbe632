package org.rarefault.engine.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.rarefault.engine.process.Cursor;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKey;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;

/**
 * Steps 1 to 5 of Path-ZVA (Ruijters et al., "Rare event simulation for dynamic fault trees", 2019, section 4.3): the
 * states that are no further from the start than failure is, and the distance from each of them to failure.
 *
 * <p>The length of a move is the power of epsilon nearest to its rate over the fastest rate out of its state, so
 * distances do not depend on the unit of time. A state that borders the searched set counts as distance 0, because
 * nothing is known of it.
 */
final class Distances {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    /** A state that the search has met. */
    private static final class Vertex {
        final long[] state;
        int fromStart = UNREACHABLE;
        int toFailure = UNREACHABLE;
        boolean settled;
        Vertex[] targets = {};
        int[] lengths = {};
        int firstIncoming = -1;

        Vertex(long[] state) {
            this.state = state;
        }
    }

    private record Visit(Vertex vertex, int distance) {}

    private final Map<StateKey, Vertex> vertices = new LinkedHashMap<>();
    private final double logEpsilon;
    private final double discount;
    private final int stateLimit;
    private final Control control;
    private long edges;

    /** @param discount a rate that competes with the moves of every timed state */
    Distances(MarkovProcess process, double epsilon, double discount, int stateLimit, Control control) {
        this.logEpsilon = Math.log(epsilon);
        this.discount = discount;
        this.stateLimit = stateLimit;
        this.control = control;
        searchBackward(searchForward(process));
    }

    int size() {
        return vertices.size();
    }

    /** The distance from a searched or bordering state to failure. */
    int of(long[] state) {
        return vertex(state).toFailure;
    }

    /** The distances of the targets of a state's moves; none if the state lies off the dominant paths. */
    int[] ofTargets(long[] state) {
        Vertex vertex = vertices.get(new StateKey(state));
        return vertex == null
                ? new int[0]
                : Arrays.stream(vertex.targets)
                        .mapToInt(target -> target.toFailure)
                        .toArray();
    }

    /** Returns the vertices at distance 0 from failure: the failed ones and the border. */
    private List<Vertex> searchForward(MarkovProcess process) {
        Cursor cursor = process.cursor();
        PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingInt(Visit::distance));
        open.add(new Visit(vertex(process.start()), 0));
        List<Vertex> ends = new ArrayList<>();
        int shortest = UNREACHABLE;
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            Vertex vertex = visit.vertex;
            if (vertex.settled) {
                continue;
            }
            vertex.settled = true;
            control.check();
            cursor.load(vertex.state);
            if (cursor.kind() == StateKind.DOWN) {
                shortest = Math.min(shortest, visit.distance);
                ends.add(vertex);
            } else if (visit.distance > shortest) {
                ends.add(vertex);
            } else {
                expand(vertex, cursor);
                for (int move = 0; move < vertex.targets.length; move++) {
                    Vertex target = vertex.targets[move];
                    if (visit.distance + vertex.lengths[move] < target.fromStart) {
                        target.fromStart = visit.distance + vertex.lengths[move];
                        open.add(new Visit(target, target.fromStart));
                    }
                }
            }
        }
        return ends;
    }

    private void expand(Vertex vertex, Cursor cursor) {
        double fastest = cursor.kind() == StateKind.DRAW ? 0 : discount;
        for (int move = 0; move < cursor.moves(); move++) {
            fastest = Math.max(fastest, cursor.rate(move));
        }
        vertex.targets = new Vertex[cursor.moves()];
        vertex.lengths = new int[cursor.moves()];
        for (int move = 0; move < cursor.moves(); move++) {
            long[] target = new long[vertex.state.length];
            cursor.target(move, target);
            vertex.targets[move] = vertex(target);
            vertex.lengths[move] = (int) Math.round(Math.log(cursor.rate(move) / fastest) / logEpsilon);
        }
        edges += cursor.moves();
        if (vertices.size() > stateLimit) {
            throw new Unsuitable("the search for dominant paths has met more than " + stateLimit + " states");
        }
    }

    private void searchBackward(List<Vertex> ends) {
        // The incoming edges of all vertices, as linked lists in flat arrays.
        Vertex[] source = new Vertex[Math.toIntExact(edges)];
        int[] length = new int[source.length];
        int[] nextIncoming = new int[source.length];
        int count = 0;
        for (Vertex vertex : vertices.values()) {
            for (int move = 0; move < vertex.targets.length; move++) {
                source[count] = vertex;
                length[count] = vertex.lengths[move];
                nextIncoming[count] = vertex.targets[move].firstIncoming;
                vertex.targets[move].firstIncoming = count++;
            }
        }
        PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingInt(Visit::distance));
        for (Vertex end : ends) {
            end.toFailure = 0;
            open.add(new Visit(end, 0));
        }
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            for (int edge = visit.vertex.firstIncoming; edge >= 0; edge = nextIncoming[edge]) {
                if (visit.distance + length[edge] < source[edge].toFailure) {
                    source[edge].toFailure = visit.distance + length[edge];
                    open.add(new Visit(source[edge], source[edge].toFailure));
                }
            }
        }
    }

    private Vertex vertex(long[] state) {
        return vertices.computeIfAbsent(new StateKey(state), key -> new Vertex(state));
    }
}
