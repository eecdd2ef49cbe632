package org.rarefault.analysis.properties;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.Test;
import org.rarefault.analysis.properties.Node.Crew;
import org.rarefault.analysis.properties.Node.Event;
import org.rarefault.analysis.properties.Node.Gate;
import org.rarefault.analysis.properties.Node.Policy;
import org.rarefault.analysis.properties.Node.Schedule;

/** Edits that keep a model's meaning change neither its results nor whether it is refused. */
public class InvariancePropertiesTest {
    @Test
    public void theOrderOfStatementsMattersOnlyUnderResolveOrder() {
        assertInvariant(1_000_000, false, (tree, random) -> tree.withNodes(shuffled(tree.nodes, 0, random)));
    }

    @Test
    public void theInputsOfSymmetricGatesComeInAnyOrder() {
        assertInvariant(
                2_000_000,
                false,
                (tree, random) -> tree.withNodes(tree.nodes.stream()
                        .map(node -> node.withChildren(shuffled(node.children(), orderedChildren(node), random)))
                        .toList()));
    }

    @Test
    public void namesMeanNothing() {
        assertInvariant(3_000_000, true, (tree, random) -> {
            List<String> names =
                    shuffled(tree.nodes.stream().map(node -> "é " + node.name()).toList(), 0, random);
            UnaryOperator<String> rename = name -> name.isEmpty() ? name : names.get(tree.position(name));
            List<Node> nodes =
                    tree.nodes.stream().map(node -> renamed(node, rename)).toList();
            return new Tree(tree.dialect, tree.resolvesByOrder, rename.apply(tree.top), nodes);
        });
    }

    private static void assertInvariant(long firstSeed, boolean resolveOrder, BiFunction<Tree, Random, Tree> edit) {
        Cases cases = new Cases(firstSeed, 60);
        cases.forEach((seed, drawn) -> {
            Tree tree = new Tree(drawn.dialect, resolveOrder && drawn.resolvesByOrder, drawn.top, drawn.nodes);
            Tree edited = edit.apply(tree, new Random(seed));
            Query query = Query.values()[(int) (seed % Query.values().length)];
            OptionalDouble before = query.exact(tree);
            OptionalDouble after = query.exact(edited);
            assertTrue(
                    query + " is " + before + ", but " + after + " in\n" + edited,
                    Query.agree(before.orElse(-1), after.orElse(-1)));
            if (before.isPresent() && !edited.toString().equals(tree.toString())) {
                cases.count("compared");
            }
        });
        cases.assertCounted("compared", 0.4);
    }

    /** How many children, from the left, have a place that matters. */
    private static int orderedChildren(Node node) {
        if (node instanceof Gate gate) {
            return switch (gate.kind()) {
                case AND, OR, VOT, MUTEX -> 0;
                case POR, POR_EXCL, FDEP, PDEP -> 1;
                default -> node.children().size();
            };
        }
        return node instanceof Crew crew && crew.policy() == Policy.PRIO
                ? node.children().size()
                : 0;
    }

    private static <T> List<T> shuffled(List<T> items, int kept, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy.subList(kept, copy.size()), random);
        return copy;
    }

    private static Node renamed(Node node, UnaryOperator<String> rename) {
        String name = rename.apply(node.name());
        List<String> children = node.children().stream().map(rename).toList();
        if (node instanceof Event old) {
            return new Event(
                    name, old.lambda(), old.phases(), old.interval(), old.dorm(), old.repair(), old.res(), old.prob());
        } else if (node instanceof Gate old) {
            return new Gate(name, old.kind(), old.number(), children);
        } else if (node instanceof Crew old) {
            return new Crew(name, old.policy(), old.size(), rename.apply(old.when()), children);
        }
        Schedule old = (Schedule) node;
        return new Schedule(name, old.replaces(), old.phases(), old.rate(), children);
    }
}
