package org.rarefault.translation.automata;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.rarefault.translation.tree.Role;

public class MaintenanceAutomataTest {
    private static Bench crew(Role.Policy policy, int size, boolean called) {
        return new Bench(
                new CrewAutomaton("C", new Role.Crew(policy, size, called), List.of("A", "B", "C"), Enum::ordinal));
    }

    @Test
    public void anInspectionRenewsOnlyAfterANotice() {
        Bench bench = new Bench(new ScheduleAutomaton("I", new Role.Schedule(true, 2, 4)));
        assertEquals(4, bench.rate(0), 0);
        assertEquals("", bench.afterDelay(0) + bench.afterDelay(0) + bench.after("NOTICE") + bench.afterDelay(0));
        assertEquals("RENEW", bench.afterDelay(0));
        assertEquals("", bench.afterDelay(0) + bench.afterDelay(0));
    }

    @Test
    public void aReplacementAlwaysRenews() {
        Bench bench = new Bench(new ScheduleAutomaton("R", new Role.Schedule(false, 3, 4)));
        assertEquals("", bench.afterDelay(0) + bench.afterDelay(0));
        assertEquals("RENEW", bench.afterDelay(0));
    }

    @Test
    public void crewsTakeTheFirstToFailOrTheFirstListedWithoutPreemption() {
        for (Role.Policy policy : List.of(Role.Policy.FIRST_COME, Role.Policy.PRIORITY)) {
            Bench bench = crew(policy, 1, false);
            assertEquals("START2", bench.after("FAILED2"));
            assertEquals("", bench.after("FAILED1") + bench.after("FAILED"));
            assertEquals(policy == Role.Policy.PRIORITY ? "START" : "START1", bench.after("REPAIRED2"));
        }
    }

    @Test
    public void aLargerCrewWorksOnSeveral() {
        Bench bench = crew(Role.Policy.FIRST_COME, 2, false);
        assertEquals("START1 START2", bench.after("FAILED1", "FAILED2"));
        assertEquals("", bench.after("FAILED"));
        assertEquals("START", bench.after("REPAIRED2"));
    }

    @Test
    public void simultaneousArrivalsAreAChoiceOrADraw() {
        assertEquals(List.of(1.0, 1.0), crew(Role.Policy.FIRST_COME, 1, false).optionsAfter(Signal.FAILED, 0, 2));
        Bench random = crew(Role.Policy.RANDOM, 1, false);
        assertEquals(List.of(0.5, 0.5), random.optionsAfter(Signal.FAILED, 0, 2));
        assertEquals("START2", random.settle(1));
    }

    @Test
    public void aCalledCrewStaysUntilAllIsRepaired() {
        Bench bench = crew(Role.Policy.FIRST_COME, 1, true);
        assertEquals("", bench.after("FAILED1"));
        assertEquals("START1", bench.after("FAILED", "FAILED3"));
        assertEquals("START", bench.after("REPAIRED1", "REPAIRED3"));
        assertEquals("", bench.after("REPAIRED") + bench.after("FAILED2"));
    }
}
