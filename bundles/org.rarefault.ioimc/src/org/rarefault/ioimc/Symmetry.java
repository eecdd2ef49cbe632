package org.rarefault.ioimc;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Keeps interchangeable parts in one order, so that states that differ only by their names become one (Ip and Dill,
 * "Better verification through symmetry", 1996).
 */
final class Symmetry {
    private static final int[] NONE = {};

    /** For each group and each of its parts, the numbers of the variables. */
    private final int[][][] groups;

    /** For each automaton, the groups in which it has variables. */
    private final int[][] groupsOf;

    /** For each automaton that is a part, its group and its place there; otherwise -1. */
    private final int[] group;

    private final int[] place;
    private final int[] owner;

    Symmetry(List<List<List<Variable>>> declared, Layout layout) {
        int automata = layout.offset.length - 1;
        owner = layout.owner;
        groups = new int[declared.size()][][];
        groupsOf = new int[automata][];
        Arrays.fill(groupsOf, NONE);
        group = new int[automata];
        place = new int[automata];
        Arrays.fill(group, -1);
        for (int index = 0; index < groups.length; index++) {
            List<List<Variable>> parts = declared.get(index);
            groups[index] = new int[parts.size()][];
            for (int part = 0; part < parts.size(); part++) {
                List<Variable> variables = parts.get(part);
                group[variables.get(0).automaton()] = index;
                place[variables.get(0).automaton()] = part;
                groups[index][part] = new int[variables.size()];
                for (int i = 0; i < variables.size(); i++) {
                    Variable variable = variables.get(i);
                    groups[index][part][i] = layout.offset[variable.automaton()] + variable.index();
                    join(variable.automaton(), index);
                }
            }
        }
    }

    private void join(int automaton, int index) {
        int[] known = groupsOf[automaton];
        if (known.length == 0 || known[known.length - 1] != index) {
            groupsOf[automaton] = Arrays.copyOf(known, known.length + 1);
            groupsOf[automaton][known.length] = index;
        }
    }

    int groups() {
        return groups.length;
    }

    int[] groupsOf(int automaton) {
        return groupsOf[automaton];
    }

    /** Sorts the parts of a group in falling order, and reports every automaton that this changes. */
    void sort(int index, int[] values, IntConsumer changed) {
        int[][] parts = groups[index];
        for (int next = 1; next < parts.length; next++) {
            for (int i = next; i > 0 && compare(parts[i - 1], parts[i], values) < 0; i--) {
                for (int j = 0; j < parts[i].length; j++) {
                    int value = values[parts[i][j]];
                    values[parts[i][j]] = values[parts[i - 1][j]];
                    values[parts[i - 1][j]] = value;
                    changed.accept(owner[parts[i][j]]);
                    changed.accept(owner[parts[i - 1][j]]);
                }
            }
        }
    }

    /** In a sorted state, how many equal parts an automaton stands for: all if it is the first of them, else none. */
    int multiplicity(int automaton, int[] values) {
        if (group[automaton] < 0) {
            return 1;
        }
        int[][] parts = groups[group[automaton]];
        int first = place[automaton];
        if (first > 0 && compare(parts[first - 1], parts[first], values) == 0) {
            return 0;
        }
        int end = first + 1;
        while (end < parts.length && compare(parts[first], parts[end], values) == 0) {
            end++;
        }
        return end - first;
    }

    private static int compare(int[] left, int[] right, int[] values) {
        for (int i = 0; i < left.length; i++) {
            if (values[left[i]] != values[right[i]]) {
                return values[left[i]] - values[right[i]];
            }
        }
        return 0;
    }
}
