package org.rarefault.translation.automata;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.Test;
import org.rarefault.ioimc.Step;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Upkeep;

public class EventAutomatonTest {
    private static final int WEAR = EventAutomaton.WEAR;
    private static final int REPAIR = EventAutomaton.REPAIR;

    private static Role.Event event(int phases, int threshold, OptionalDouble repair) {
        return new Role.Event(2, phases, 0.25, threshold, repair, 0, 1, false);
    }

    private static Bench alone(Role.Event event, int activators, Step succumb) {
        return new Bench(new EventAutomaton(
                "E",
                new Upkeep(event, List.of(), OptionalInt.empty(), false, false),
                activators,
                succumb,
                succumb != null));
    }

    private static Bench inspected(Role.Event event) {
        return new Bench(new EventAutomaton(
                "E", new Upkeep(event, List.of(9), OptionalInt.empty(), true, true), 0, null, false));
    }

    @Test
    public void failsAfterItsPhasesAndRepairsItself() {
        Bench bench = alone(event(2, 2, OptionalDouble.of(5)), 0, null);
        assertEquals("", bench.afterDelay(WEAR));
        assertEquals(0, bench.rate(REPAIR), 0);
        assertEquals("FAILED", bench.afterDelay(WEAR));
        assertEquals(0, bench.rate(WEAR), 0);
        assertEquals(5, bench.rate(REPAIR), 0);
        assertEquals("REPAIRED", bench.afterDelay(REPAIR));
        assertEquals("", bench.afterDelay(WEAR));
    }

    @Test
    public void isNoticedAtItsThresholdAndRenewedAtOnce() {
        Bench bench = inspected(event(4, 2, OptionalDouble.empty()));
        assertEquals("", bench.afterDelay(WEAR));
        assertEquals("NOTICE", bench.afterDelay(WEAR));
        assertEquals("", bench.afterDelay(WEAR));
        assertEquals("", bench.after("RENEW"));
        assertEquals("", bench.afterDelay(WEAR));
        assertEquals("NOTICE", bench.afterDelay(WEAR));
    }

    @Test
    public void anInspectedEventWaitsForItsRepairAndWearsDuringIt() {
        Bench bench = inspected(event(2, 1, OptionalDouble.of(5)));
        bench.after("RENEW");
        assertEquals(0, bench.rate(REPAIR), 0);
        bench.afterDelay(WEAR);
        assertEquals(0, bench.rate(REPAIR), 0);
        bench.after("RENEW");
        assertEquals("FAILED", bench.afterDelay(WEAR));
        assertEquals("REPAIRED", bench.afterDelay(REPAIR));
    }

    @Test
    public void wearsMoreSlowlyUntilSomeGateActivatesIt() {
        Bench bench = alone(event(1, 1, OptionalDouble.empty()), 2, null);
        assertEquals(0.5, bench.rate(WEAR), 0);
        bench.after("ACTIVATE", "ACTIVATE", "DEACTIVATE");
        assertEquals(2, bench.rate(WEAR), 0);
        bench.after("DEACTIVATE");
        assertEquals(0.5, bench.rate(WEAR), 0);
    }

    @Test
    public void aRestoringStepMakesItNew() {
        Bench bench = alone(new Role.Event(8, 2, 1, 2, OptionalDouble.empty(), 0.25, 1, false), 0, null);
        assertEquals(6, bench.rate(WEAR), 0);
        bench.afterDelay(WEAR);
        assertEquals(2, bench.rate(EventAutomaton.RESTORE), 0);
        bench.afterDelay(EventAutomaton.RESTORE);
        assertEquals("", bench.afterDelay(WEAR));
    }

    @Test
    public void aProbabilityAloneDecidesWhetherItStartsFailed() {
        Role.Event event = new Role.Event(0, 1, 1, 1, OptionalDouble.empty(), 0, 0.25, true);
        assertEquals(List.of(0.25, 0.75), alone(event, 0, null).optionsAfter(Signal.FAILED));
        assertEquals("FAILED", alone(event, 0, null).settle(0));
        assertEquals("", alone(event, 0, null).settle(1));
    }

    @Test
    public void aProbabilityWithARateDecidesWhetherItCanFail() {
        for (int way = 0; way < 2; way++) {
            Bench bench = alone(new Role.Event(2, 1, 1, 1, OptionalDouble.empty(), 0, 0.25, false), 0, null);
            assertEquals("", bench.settle(way));
            assertEquals(way == 0 ? 2 : 0, bench.rate(WEAR), 0);
        }
    }

    @Test
    public void aDoomedEventFailsOnce() {
        Bench bench = alone(event(3, 3, OptionalDouble.empty()), 0, Step.plain(99));
        assertEquals("FAILED", bench.after("DOOM"));
        assertEquals("", bench.after("DOOM"));
    }
}
