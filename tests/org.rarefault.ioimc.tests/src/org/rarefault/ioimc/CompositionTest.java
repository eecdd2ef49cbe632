package org.rarefault.ioimc;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rarefault.engine.process.Refusal;
import org.rarefault.engine.process.StateKind;

public class CompositionTest {
    private static final int B = 0;
    private static final double LAMBDA = 2;
    private static final double MU = 3;

    /** Each automaton's output B is the next one's input B. The system is down while the first is in state 7. */
    private static Network chained(Automaton... automata) {
        Network network = new Network();
        for (int i = 0; i < automata.length; i++) {
            network.add(automata[i]);
            if (i > 0) {
                network.connect(i - 1, B, i, B);
            }
        }
        return network;
    }

    private static Composition compose(Network network, boolean byOrder) {
        return new Composition(
                network,
                new Composition.Rules(state -> state.get(0, 0) == 7 ? StateKind.DOWN : StateKind.UP, false, byOrder));
    }

    /** The moves of all reachable states, as "from rate to" with one digit for each automaton. */
    private static List<String> explore(Composition composition) {
        CompositionCursor cursor = composition.cursor();
        List<long[]> states = new ArrayList<>(List.of(composition.start()));
        List<String> moves = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            cursor.load(states.get(i));
            for (int move = 0; move < cursor.moves(); move++) {
                long[] target = new long[1];
                cursor.target(move, target);
                moves.add(digits(composition, states.get(i)) + " " + cursor.rate(move) + " "
                        + digits(composition, target));
                if (states.stream().noneMatch(known -> Arrays.equals(known, target))) {
                    states.add(target);
                }
            }
        }
        return moves;
    }

    private static String digits(Composition composition, long[] state) {
        CompositionCursor cursor = composition.cursor();
        cursor.load(state);
        return IntStream.range(0, composition.wiring.automata.length)
                .mapToObj(automaton -> "" + cursor.get(automaton, 0))
                .collect(Collectors.joining());
    }

    /** Example 6 of Ruijters et al. (2019): after lambda, the left automaton may act alone or send b. */
    private static Network example6(boolean outputFirst) {
        Listed left = new Listed("left").delay(0, LAMBDA, 1);
        left = outputFirst
                ? left.output(1, B, 3).internal(1, 2)
                : left.internal(1, 2).output(1, B, 3);
        return chained(left, new Listed("right").input(0, B, 1).delay(0, MU, 2));
    }

    @Test
    public void inExample6TheInternalActionLeavesMuPossible() {
        assertEquals(
                List.of("00 2.0 20", "00 3.0 02", "20 3.0 22", "02 2.0 22"), explore(compose(example6(false), true)));
    }

    @Test
    public void inExample6TheOutputMovesBothAutomata() {
        assertEquals(List.of("00 2.0 31", "00 3.0 02", "02 2.0 32"), explore(compose(example6(true), true)));
    }

    @Test
    public void example6IsRefusedWithItsChoiceAndATrace() {
        String message = assertThrows(Refusal.class, () -> explore(compose(example6(false), false)))
                .getMessage();
        assertTrue(message, message.contains("left goes to 2, or left goes to 3"));
        assertTrue(message, message.contains("1. \"left\" moves on"));
        assertTrue(message, message.contains("resolve order"));
    }

    @Test
    public void noTimePassesWhileAStepIsPossible() {
        Listed eager =
                new Listed("eager").delay(0, 1, 1).delay(1, 9, 5).internal(1, 2).delay(2, 4, 0);
        assertEquals(List.of("0 1.0 2", "2 4.0 0"), explore(compose(chained(eager), false)));
    }

    @Test
    public void ordersThatMeetAgainAreOneMove() {
        Network network = chained(
                new Listed("cause").delay(0, 1, 1).output(1, B, 2),
                new Listed("a").input(0, B, 1).internal(1, 2));
        network.connect(0, B, network.add(new Listed("b").input(0, B, 1).internal(1, 2)), B);
        assertEquals(List.of("000 1.0 222"), explore(compose(network, false)));
    }

    @Test
    public void endsThatDifferButBehaveAlikeAreAccepted() {
        assertEquals(List.of("0 1.0 2", "2 5.0 4", "4 6.0 7"), explore(compose(twoWays(6), false)));
    }

    @Test
    public void aDifferenceThatShowsOnlyLaterIsRefused() {
        assertThrows(Refusal.class, () -> explore(compose(twoWays(6.000001), false)));
    }

    private static Network twoWays(double lastRate) {
        return chained(new Listed("x")
                .delay(0, 1, 1)
                .internal(1, 2)
                .internal(1, 3)
                .delay(2, 5, 4)
                .delay(3, 5, 5)
                .delay(4, 6, 7)
                .delay(5, lastRate, 7));
    }

    @Test
    public void aCycleOfStepsThatCanBeLeftIsHarmless() {
        Listed wavering =
                new Listed("x").delay(0, 1, 1).internal(1, 2).internal(2, 1).internal(2, 3);
        assertEquals(List.of("0 1.0 3"), explore(compose(chained(wavering), false)));
    }

    @Test
    public void aCycleOfStepsThatCannotBeLeftIsRefused() {
        Listed endless = new Listed("x").delay(0, 1, 1).internal(1, 2).internal(2, 1);
        String message = assertThrows(Refusal.class, () -> explore(compose(chained(endless), false)))
                .getMessage();
        assertTrue(message, message.contains("\"x\" can go on acting without end"));
    }

    @Test
    public void lowerRanksGoFirst() {
        Network network = chained(
                new Listed("cause", Step.plain(0)).delay(0, 1, 1).output(1, B, 2),
                new Listed("late", Step.plain(2)).input(0, B, 1).internal(1, 2).input(1, 1, 3));
        int early =
                network.add(new Listed("early", Step.plain(1)).input(0, B, 1).output(1, B, 2));
        network.connect(0, B, early, B);
        network.connect(early, B, 1, 1);
        assertEquals(List.of("000 1.0 232"), explore(compose(network, false)));
    }

    @Test
    public void aVetoedMoveDoesNotExist() {
        Listed source = new Listed("source", Step.plain(0))
                .delay(0, 1, 1)
                .output(1, B, 2)
                .delay(0, 4, 3);
        Listed guard =
                new Listed("guard", new Step(1, Step.Kind.CHECK)).input(0, B, 1).output(1, Automaton.VETO, 1);
        assertEquals(List.of("00 4.0 30"), explore(compose(chained(source, guard), false)));
    }

    @Test
    public void aDrawIsAStateOfItsOwn() {
        Composition coin = compose(
                chained(new Listed("coin", new Step(0, Step.Kind.DRAW))
                        .internal(0, 1)
                        .internal(0, 2)),
                false);
        assertEquals(StateKind.DRAW, coin.cursor().kind());
        assertEquals(List.of("0 0.5 1", "0 0.5 2"), explore(coin));
    }

    @Test
    public void interchangeablePartsShareTheirStatesAndAddTheirRates() {
        Network network = new Network();
        List<List<Variable>> parts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            parts.add(List.of(
                    new Variable(network.add(new Listed("unit").delay(0, 1, 1).delay(1, 10, 0)), 0)));
        }
        network.interchangeable(parts);
        assertEquals(
                List.of("000 3.0 100", "100 10.0 000", "100 2.0 110", "110 20.0 100", "110 1.0 111", "111 30.0 110"),
                explore(compose(network, false)));
    }

    @Test
    public void aStateOfSeveralWordsKeepsEveryVariable() {
        Network network = new Network();
        IntStream.range(0, 50).forEach(i -> network.add(new Listed("unit").delay(0, 1, 1 + i % 6)));
        Composition composition = compose(network, false);
        CompositionCursor cursor = composition.cursor();
        long[] state = composition.start().clone();
        assertEquals(3, state.length);
        for (cursor.load(state); cursor.moves() > 0; cursor.load(state)) {
            cursor.target(cursor.moves() / 2, state);
        }
        IntStream.range(0, 50).forEach(i -> assertEquals(1 + i % 6, cursor.get(i, 0)));
    }
}
