package org.rarefault.engine.graph;

/**
 * One decision diagram in flat arrays. Nodes 0 and 1 are false and true, and children come before their parents.
 *
 * @param variable for each node, the variable that it tests
 * @param low for each node, where to go if the variable is false
 * @param high for each node, where to go if the variable is true
 */
public record Diagram(int[] variable, int[] low, int[] high, int root) {
    public int size() {
        return variable.length;
    }
}
