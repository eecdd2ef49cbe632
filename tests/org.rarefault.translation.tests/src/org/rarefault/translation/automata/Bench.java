package org.rarefault.translation.automata;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.rarefault.ioimc.Automaton;
import org.rarefault.ioimc.Locals;
import org.rarefault.ioimc.Step;

/** One automaton on its own. Signals are written as "FAILED" or, for a child other than the first, "FAILED1". */
final class Bench {
    private final Automaton automaton;
    private final Locals locals;

    Bench(Automaton automaton) {
        this.automaton = automaton;
        locals = new Locals(automaton);
    }

    /** Gives it simultaneous inputs, and returns its outputs. */
    String after(String... inputs) {
        for (String input : inputs) {
            String child = input.replaceAll("\\D", "");
            automaton.receive(
                    locals,
                    Signal.valueOf(input.replaceAll("\\d", "")).port(child.isEmpty() ? 0 : Integer.parseInt(child)));
        }
        return settle(0);
    }

    String afterDelay(int delay) {
        assertTrue("the delay is not running", rate(delay) > 0);
        automaton.expire(locals, delay);
        return settle(0);
    }

    double rate(int delay) {
        return automaton.rate(locals, delay);
    }

    /** Gives it inputs, and returns the probabilities, or for a contested step the number, of its next options. */
    List<Double> optionsAfter(Signal signal, int... children) {
        for (int child : children) {
            automaton.receive(locals, signal.port(child));
        }
        Step step = automaton.next(locals);
        return IntStream.range(0, automaton.alternatives(locals, step))
                .mapToObj(
                        alternative -> step.kind() == Step.Kind.DRAW ? automaton.probability(locals, alternative) : 1.0)
                .toList();
    }

    /** Takes the given way of the next step and the first of all later ones, and returns the outputs. */
    String settle(int alternative) {
        StringJoiner outputs = new StringJoiner(" ");
        int way = alternative;
        for (Step step = automaton.next(locals); step != null; step = automaton.next(locals)) {
            int port = automaton.take(locals, step, way);
            way = 0;
            int[] ranges = automaton.ranges();
            for (int variable = 0; variable < ranges.length; variable++) {
                assertTrue(
                        "variable " + variable, locals.get(variable) >= 0 && locals.get(variable) < ranges[variable]);
            }
            if (port == Automaton.VETO) {
                return "VETO";
            } else if (port >= 0) {
                outputs.add(Signal.of(port) + (Signal.child(port) == 0 ? "" : "" + Signal.child(port)));
            }
        }
        return outputs.toString();
    }
}
