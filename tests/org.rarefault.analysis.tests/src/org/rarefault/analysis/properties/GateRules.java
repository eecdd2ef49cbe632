package org.rarefault.analysis.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rarefault.analysis.Dialect;
import org.rarefault.analysis.properties.Node.Gate;
import org.rarefault.analysis.properties.Node.Kind;
import org.rarefault.analysis.properties.State.Slot;

/**
 * Brings the gates up to date after events have changed. Each pass evaluates the whole tree anew from the last settled
 * state, so no gate ever remembers a value that did not last.
 */
final class GateRules {
    private static final int MAX_PASSES = 100;

    private final Tree tree;
    private final Runnable onOpenChoice;
    private final List<Gate> spareGates;
    private final List<Gate> dependencies;
    private final List<String> roots = new ArrayList<>();
    private final Set<String> unreached = new HashSet<>();

    GateRules(Tree tree, Runnable onOpenChoice) {
        this.tree = tree;
        this.onOpenChoice = onOpenChoice;
        spareGates = tree.gates.stream().filter(gate -> gate.kind().isSpare()).toList();
        dependencies =
                tree.gates.stream().filter(gate -> gate.kind().isDependency()).toList();
        roots.add(tree.top);
        dependencies.forEach(dependency -> roots.add(dependency.children().get(0)));
        tree.nodes.forEach(node -> unreached.add(node.name()));
        roots.forEach(root -> unreached.removeAll(tree.subtree(root)));
    }

    void settle(State before, State now, Draws draws) {
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            tree.nodes.forEach(node -> evaluate(node, before, now));
            boolean changed = tree.dialect != Dialect.STORM && fireDependencies(now, draws);
            if (!changed && !moveOneSpareGate(now)) {
                return;
            }
        }
        throw new IllegalStateException("The gates do not settle in\n" + tree);
    }

    /** Lets each dependency follow its trigger, and tells whether any had to. */
    boolean fireDependencies(State now, Draws draws) {
        boolean changed = false;
        for (Gate gate : dependencies) {
            boolean triggered = now.failed(gate.children().get(0));
            if (triggered != now.is(Slot.DRAWN, gate.name())) {
                now.set(Slot.DRAWN, gate.name(), triggered);
                now.set(
                        Slot.FIRED,
                        gate.name(),
                        triggered && (gate.kind() == Kind.FDEP || draws.happens(gate.number())));
                changed = true;
            }
        }
        return changed;
    }

    boolean isForced(String name, State state) {
        for (Gate gate : dependencies) {
            if (state.is(Slot.FIRED, gate.name()) && gate.children().lastIndexOf(name) > 0) {
                return true;
            }
        }
        return false;
    }

    Set<String> active(State state) {
        Set<String> active = new HashSet<>(unreached);
        roots.forEach(root -> activate(root, state, active));
        return active;
    }

    /** Whether a step has brought a failure that a {@code seq} or a {@code mutex} forbids. */
    boolean isForbidden(State before, State now) {
        for (Gate gate : tree.gates) {
            List<String> children = gate.children();
            for (int i = 0; i < children.size(); i++) {
                if (fails(children.get(i), before, now)
                        && (gate.kind() == Kind.SEQ && countFailed(children.subList(0, i), now) < i
                                || gate.kind() == Kind.MUTEX && countFailed(children, now) > 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void activate(String name, State state, Set<String> active) {
        active.add(name);
        Node node = tree.node(name);
        for (String input : tree.inputs(node)) {
            if (!((Gate) node).kind().isSpare() || input.equals(used((Gate) node, state))) {
                activate(input, state, active);
            }
        }
    }

    private void evaluate(Node node, State before, State now) {
        if (!tree.canFail(node)) {
            return;
        }
        List<String> inputs = tree.inputs(node);
        inputs.forEach(input -> evaluate(tree.node(input), before, now));
        boolean failed = node instanceof Gate gate ? gateFailed(gate, inputs, before, now) : now.broken(node.name());
        now.set(Slot.FAILED, node.name(), failed || tree.dialect != Dialect.STORM && isForced(node.name(), now));
    }

    private boolean gateFailed(Gate gate, List<String> inputs, State before, State now) {
        return switch (gate.kind()) {
            case AND, SEQ -> countFailed(inputs, now) == inputs.size();
            case OR -> countFailed(inputs, now) > 0;
            case VOT -> countFailed(inputs, now) >= gate.number();
            case PAND, PAND_EXCL -> pandFailed(gate, inputs, before, now);
            case POR, POR_EXCL -> porFailed(gate, inputs, before, now);
            default -> usable(gate, now).isEmpty();
        };
    }

    private boolean pandFailed(Gate gate, List<String> inputs, State before, State now) {
        int mark = before.get(Slot.COUNT, gate.name());
        for (int i = mark - 1; i >= 0; i--) {
            mark = now.failed(inputs.get(i)) ? mark : i;
        }
        int limit = gate.kind() == Kind.PAND ? inputs.size() : Math.min(mark + 1, inputs.size());
        while (mark < limit && fails(inputs.get(mark), before, now)) {
            mark++;
        }
        boolean lingers = tree.dialect == Dialect.KEPLER
                && before.is(Slot.FIRED, gate.name())
                && now.failed(inputs.get(inputs.size() - 1));
        now.set(Slot.COUNT, gate.name(), mark);
        now.set(Slot.FIRED, gate.name(), mark == inputs.size() || lingers);
        return now.is(Slot.FIRED, gate.name());
    }

    private static boolean porFailed(Gate gate, List<String> inputs, State before, State now) {
        boolean first = inputs.subList(1, inputs.size()).stream()
                .noneMatch(other -> now.failed(other) && (gate.kind() == Kind.POR_EXCL || before.failed(other)));
        boolean failed = fails(inputs.get(0), before, now)
                ? first
                : now.failed(inputs.get(0)) && before.is(Slot.FIRED, gate.name());
        now.set(Slot.FIRED, gate.name(), failed);
        return failed;
    }

    /** Moves that take nothing from another gate come first, so that all who want a spare meet at it. */
    private boolean moveOneSpareGate(State now) {
        Set<String> active = active(now);
        List<Gate> claimants = new ArrayList<>();
        for (Gate gate : spareGates) {
            String wanted = tree.dialect == Dialect.STORM || active.contains(gate.name()) ? usable(gate, now) : "";
            if (wanted.equals(used(gate, now))) {
                continue;
            }
            if (spareGates.stream()
                    .noneMatch(other -> other != gate && other.children().contains(wanted))) {
                use(gate, wanted, now);
                return true;
            }
            claimants.add(gate);
        }
        if (claimants.isEmpty()) {
            return false;
        }
        Gate winner = claimants.get(0);
        if (claimants.stream().skip(1).anyMatch(other -> !Collections.disjoint(other.children(), winner.children()))) {
            onOpenChoice.run();
        }
        use(winner, usable(winner, now), now);
        return true;
    }

    /** The leftmost input that works and that no other gate uses, or the empty name. */
    private String usable(Gate gate, State state) {
        return tree.inputs(gate).stream()
                .filter(input -> !state.failed(input))
                .filter(input ->
                        spareGates.stream().noneMatch(other -> other != gate && input.equals(used(other, state))))
                .findFirst()
                .orElse("");
    }

    private static void use(Gate gate, String input, State state) {
        state.set(Slot.USING, gate.name(), gate.children().indexOf(input) + 1);
    }

    private static String used(Gate gate, State state) {
        int using = state.get(Slot.USING, gate.name());
        return using == 0 ? "" : gate.children().get(using - 1);
    }

    private static boolean fails(String name, State before, State now) {
        return now.failed(name) && !before.failed(name);
    }

    private static long countFailed(List<String> names, State state) {
        return names.stream().filter(state::failed).count();
    }
}
