package org.rarefault.analysis.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rarefault.analysis.Dialect;
import org.rarefault.analysis.properties.Node.Event;
import org.rarefault.analysis.properties.Node.Gate;
import org.rarefault.analysis.properties.Node.Kind;

/** A fault tree as the tests see it, with its statements in the order of declaration. */
final class Tree {
    final Dialect dialect;
    final boolean resolvesByOrder;
    final String top;
    final List<Node> nodes;
    final List<Event> events;
    final List<Gate> gates;
    private final Map<String, Integer> positions = new HashMap<>();

    Tree(Dialect dialect, boolean resolvesByOrder, String top, List<Node> nodes) {
        this.dialect = dialect;
        this.resolvesByOrder = resolvesByOrder;
        this.top = top;
        this.nodes = List.copyOf(nodes);
        this.events = all(Event.class);
        this.gates = all(Gate.class);
        nodes.forEach(node -> positions.put(node.name(), positions.size()));
    }

    Tree withNodes(List<Node> others) {
        return new Tree(dialect, resolvesByOrder, top, others);
    }

    <T extends Node> List<T> all(Class<T> type) {
        return nodes.stream().filter(type::isInstance).map(type::cast).toList();
    }

    int position(String name) {
        return positions.get(name);
    }

    Node node(String name) {
        return nodes.get(position(name));
    }

    /** The children whose failure a node looks at. */
    List<String> inputs(Node node) {
        List<String> inputs = new ArrayList<>();
        if (node instanceof Gate && canFail(node)) {
            for (String child : node.children()) {
                if (canFail(node(child))) {
                    inputs.add(child);
                }
            }
        }
        return inputs;
    }

    boolean canFail(Node node) {
        if (node instanceof Gate gate) {
            return gate.kind() == Kind.SEQ
                    ? dialect == Dialect.DFTCALC
                    : gate.kind() != Kind.MUTEX && !gate.kind().isDependency();
        }
        return node instanceof Event;
    }

    /** An element and all that it looks at, directly or not. */
    Set<String> subtree(String name) {
        Set<String> found = new HashSet<>(Set.of(name));
        inputs(node(name)).forEach(input -> found.addAll(subtree(input)));
        return found;
    }

    /** The kinds of the spare gates above an event. */
    Set<Kind> sparesAbove(Event event) {
        return gates.stream()
                .filter(gate -> gate.kind().isSpare() && subtree(gate.name()).contains(event.name()))
                .map(Gate::kind)
                .collect(Collectors.toSet());
    }

    /** The tree as a {@code .dft} file. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("dialect " + dialect.id() + ";\n");
        text.append(resolvesByOrder ? "resolve order;\n" : "").append("toplevel \"" + top + "\";\n");
        for (Node node : nodes) {
            text.append('"' + node.name() + "\" " + node.definition());
            node.children().forEach(child -> text.append(" \"" + child + '"'));
            text.append(";\n");
        }
        return text.toString();
    }
}
