package org.rarefault.engine.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The strongly connected components of a directed graph, by Tarjan's algorithm ("Depth-first search and linear graph
 * algorithms", 1972), without recursion. Components are numbered so that no edge leads to a higher number.
 */
public final class Components {
    private final int[] component;
    private final BitSet left = new BitSet();
    private final BitSet cyclic = new BitSet();
    private int count;

    /** @param successors the targets of the edges from each vertex */
    public Components(int[][] successors) {
        component = new int[successors.length];
        Arrays.fill(component, -1);
        search(successors);
        for (int vertex = 0; vertex < successors.length; vertex++) {
            for (int next : successors[vertex]) {
                (component[next] == component[vertex] ? cyclic : left).set(component[vertex]);
            }
        }
    }

    private void search(int[][] successors) {
        int size = successors.length;
        int[] visit = new int[size];
        int[] low = new int[size];
        int[] nextEdge = new int[size];
        int[] path = new int[size];
        int[] open = new int[size];
        int visits = 0;
        int opened = 0;
        for (int root = 0; root < size; root++) {
            int depth = 0;
            if (visit[root] == 0) {
                path[depth++] = root;
            }
            while (depth > 0) {
                int vertex = path[depth - 1];
                if (visit[vertex] == 0) {
                    visit[vertex] = ++visits;
                    low[vertex] = visits;
                    open[opened++] = vertex;
                }
                if (nextEdge[vertex] < successors[vertex].length) {
                    int next = successors[vertex][nextEdge[vertex]++];
                    if (visit[next] == 0) {
                        path[depth++] = next;
                    } else if (component[next] < 0) {
                        low[vertex] = Math.min(low[vertex], visit[next]);
                    }
                    continue;
                }
                if (--depth > 0) {
                    low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[vertex]);
                }
                if (low[vertex] == visit[vertex]) {
                    while (component[vertex] < 0) {
                        component[open[--opened]] = count;
                    }
                    count++;
                }
            }
        }
    }

    public int count() {
        return count;
    }

    /** The component of a vertex. */
    public int of(int vertex) {
        return component[vertex];
    }

    /** Whether no edge leaves a component. */
    public boolean isBottom(int index) {
        return !left.get(index);
    }

    /** Whether a component holds a cycle, be it a single loop. */
    public boolean isCyclic(int index) {
        return cyclic.get(index);
    }

    /** All vertices by rising component, so successors come first wherever cycles allow. */
    public int[] order() {
        int[] starts = new int[count + 1];
        for (int index : component) {
            starts[index + 1]++;
        }
        for (int index = 0; index < count; index++) {
            starts[index + 1] += starts[index];
        }
        int[] order = new int[component.length];
        for (int vertex = 0; vertex < component.length; vertex++) {
            order[starts[component[vertex]]++] = vertex;
        }
        return order;
    }
}
