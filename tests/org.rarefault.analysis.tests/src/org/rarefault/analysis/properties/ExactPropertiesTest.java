package org.rarefault.analysis.properties;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.properties.Node.Kind;

/** The method {@code exact} against the {@link Interpreter}. */
public class ExactPropertiesTest {
    private static final List<String> CONSTRUCTS = List.of(
            "dialect storm",
            "dialect kepler",
            "resolve order",
            " phases=",
            " interval=",
            " dorm=",
            " repair=",
            " res=",
            " prob=",
            "insp",
            "1rep",
            "fcfs",
            "prio",
            "random",
            " crew=",
            " when=");

    /** The two refusals that the manual lists for a seq or mutex that meets a draw. */
    private static final List<String> LIMITS_OF_RESTRICTIONS =
            List.of("A random choice leads to", "sees them as a tie");

    private final Cases cases = new Cases(0, 350);

    @Test
    public void agreesWithTheInterpreterOrRefusesAnOpenChoice() {
        cases.forEach((seed, tree) -> check(tree));
        for (Query query : Query.values()) {
            cases.assertCounted(query.name(), 0.7);
        }
        for (Kind kind : Kind.values()) {
            cases.assertCounted(kind.name(), 0.005);
        }
        CONSTRUCTS.forEach(construct -> cases.assertCounted(construct, 0.01));
        cases.assertCounted("below 1e-12", 0.05);
        cases.assertCounted("order matters", 0.005);
    }

    private void check(Tree tree) {
        Interpreter interpreter = new Interpreter(tree);
        Optional<ExplicitChain> chain = interpreter.explore(Cases.STATE_LIMIT);
        if (chain.isEmpty()) {
            return;
        }
        boolean open = interpreter.metOpenChoice() && !tree.resolvesByOrder;
        List<Node> reversed = new ArrayList<>(tree.nodes);
        Collections.reverse(reversed);
        Optional<ExplicitChain> rival =
                open ? new Interpreter(tree.withNodes(reversed)).explore(Cases.STATE_LIMIT) : Optional.empty();
        for (Query query : Query.values()) {
            double expected = query.solve(chain.get());
            boolean orderMatters = rival.isPresent() && !Query.agree(expected, query.solve(rival.get()));
            if (orderMatters) {
                cases.count("order matters");
            }
            try {
                double actual = Query.ask(tree, query.request(Method.EXACT)).estimate();
                assertFalse(query + " depends on an open choice, but was not refused", orderMatters);
                assertTrue(query + " is " + expected + ", not " + actual, Query.agree(expected, actual));
                count(tree, query, expected);
            } catch (RefusalException refusal) {
                String reason = refusal.getMessage();
                boolean restricted =
                        tree.gates.stream().anyMatch(gate -> gate.kind() == Kind.SEQ || gate.kind() == Kind.MUTEX);
                assertTrue(
                        query + ": " + reason,
                        open && reason.contains("resolve order")
                                || restricted && LIMITS_OF_RESTRICTIONS.stream().anyMatch(reason::contains));
            }
        }
    }

    private void count(Tree tree, Query query, double value) {
        cases.count(query.name());
        if (value > 0 && value < 1e-12) {
            cases.count("below 1e-12");
        }
        if (query == Query.INSTANT && value > 0 && value < 1) {
            tree.gates.stream().map(gate -> gate.kind().name()).distinct().forEach(cases::count);
            CONSTRUCTS.stream().filter(tree.toString()::contains).forEach(cases::count);
        }
    }
}
