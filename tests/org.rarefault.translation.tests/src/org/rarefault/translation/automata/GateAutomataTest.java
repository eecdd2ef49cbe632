package org.rarefault.translation.automata;

import static org.junit.Assert.assertEquals;

import java.util.BitSet;
import java.util.List;
import org.junit.Test;
import org.rarefault.ioimc.Step;

public class GateAutomataTest {
    private static final Step JUDGE = Step.plain(9);

    private static Bench pand(int inputs, boolean exclusive, boolean waitsForLast) {
        return new Bench(new PriorityAndAutomaton("G", inputs, exclusive, waitsForLast, JUDGE));
    }

    private static Bench por(boolean exclusive) {
        return new Bench(new PriorityOrAutomaton("G", 3, exclusive, JUDGE));
    }

    private static Bench spare(int activators, boolean claimsWhileDormant) {
        return new Bench(new SpareAutomaton(
                "G",
                List.of("A", "B", "C"),
                BitSet.valueOf(new long[] {0b110}),
                activators,
                claimsWhileDormant,
                turn -> 9 + turn.ordinal()));
    }

    @Test
    public void aVoteCountsAndIgnoresAnExchange() {
        Bench bench = new Bench(new VoteAutomaton("G", 2, 3, 9));
        assertEquals("", bench.after("FAILED"));
        assertEquals("FAILED", bench.after("FAILED2"));
        assertEquals("", bench.after("REPAIRED", "FAILED1"));
        assertEquals("REPAIRED", bench.after("REPAIRED2"));
    }

    @Test
    public void aPandNeedsItsOrderAgainAfterARepair() {
        Bench bench = pand(2, false, false);
        assertEquals("", bench.after("FAILED1") + bench.after("FAILED") + bench.after("REPAIRED1"));
        assertEquals("FAILED", bench.after("FAILED1"));
        assertEquals("REPAIRED", bench.after("REPAIRED"));
        assertEquals("", bench.after("FAILED"));
    }

    @Test
    public void aRepairPullsTheMarkBackOnlyToThatInput() {
        Bench bench = pand(3, false, false);
        assertEquals(
                "", bench.after("FAILED") + bench.after("FAILED1") + bench.after("REPAIRED1") + bench.after("FAILED1"));
        assertEquals("FAILED", bench.after("FAILED2"));
    }

    @Test
    public void tiesCountUnlessTheGateIsExclusive() {
        assertEquals("FAILED", pand(2, false, false).after("FAILED1", "FAILED"));
        assertEquals("", pand(2, true, false).after("FAILED", "FAILED1"));
        assertEquals("FAILED", por(false).after("FAILED2", "FAILED"));
        assertEquals("", por(true).after("FAILED", "FAILED2"));
    }

    @Test
    public void aKeplerPandRecoversOnlyWithItsLastInput() {
        Bench bench = pand(2, false, true);
        assertEquals("FAILED", bench.after("FAILED", "FAILED1"));
        assertEquals("", bench.after("REPAIRED"));
        assertEquals("REPAIRED", bench.after("REPAIRED1"));
    }

    @Test
    public void aPorFailsOnlyIfItsFirstInputLeads() {
        Bench bench = por(false);
        assertEquals(
                "",
                bench.after("FAILED1") + bench.after("FAILED") + bench.after("REPAIRED1") + bench.after("REPAIRED"));
        assertEquals("FAILED", bench.after("FAILED"));
        assertEquals("", bench.after("FAILED2"));
        assertEquals("REPAIRED", bench.after("REPAIRED"));
    }

    @Test
    public void aSpareGateMovesOnAndGoesBack() {
        Bench bench = spare(0, false);
        assertEquals("CLAIM ACTIVATE", bench.after());
        assertEquals("CLAIM1 RELEASE ACTIVATE1 DEACTIVATE", bench.after("FAILED"));
        assertEquals("CLAIM RELEASE1 ACTIVATE DEACTIVATE1", bench.after("REPAIRED"));
    }

    @Test
    public void aSpareGateIsFailedWhileEveryChildIsFailedOrTaken() {
        Bench bench = spare(0, false);
        bench.after("CLAIM1", "FAILED2");
        assertEquals("RELEASE DEACTIVATE FAILED", bench.after("FAILED"));
        assertEquals("CLAIM1 ACTIVATE1 REPAIRED", bench.after("RELEASE1"));
    }

    @Test
    public void aDormantSpareGateClaimsOnlyAsInStorm() {
        assertEquals("CLAIM", spare(1, true).after());
        Bench bench = spare(1, false);
        assertEquals("", bench.after("FAILED"));
        assertEquals("CLAIM1 ACTIVATE1", bench.after("ACTIVATE"));
        assertEquals("RELEASE1 DEACTIVATE1", bench.after("DEACTIVATE"));
    }

    @Test
    public void aRelayIsActiveWhileAnyParentIs() {
        Bench bench = new Bench(new RelayAutomaton("G", 2));
        assertEquals("ACTIVATE", bench.after("ACTIVATE"));
        assertEquals("", bench.after("ACTIVATE") + bench.after("DEACTIVATE"));
        assertEquals("DEACTIVATE", bench.after("DEACTIVATE"));
    }

    @Test
    public void aDependencyFollowsItsTriggerAndDrawsForEachFailure() {
        assertEquals("FAILED", new Bench(new DependencyAutomaton("D", 1, Enum::ordinal)).after("FAILED"));
        Bench bench = new Bench(new DependencyAutomaton("D", 0.25, Enum::ordinal));
        assertEquals(List.of(0.25, 0.75), bench.optionsAfter(Signal.FAILED, 0));
        assertEquals("", bench.settle(1) + bench.after("REPAIRED"));
        assertEquals("FAILED", bench.after("FAILED"));
        assertEquals("REPAIRED", bench.after("REPAIRED"));
    }

    @Test
    public void restrictionsVeto() {
        assertEquals("VETO", new Bench(new SequenceAutomaton("S", 3, 9)).after("FAILED", "FAILED2"));
        assertEquals("", new Bench(new SequenceAutomaton("S", 3, 9)).after("FAILED1", "FAILED"));
        Bench mutex = new Bench(new MutexAutomaton("M", 3, 9));
        assertEquals("", mutex.after("FAILED") + mutex.after("REPAIRED") + mutex.after("FAILED1"));
        assertEquals("VETO", mutex.after("FAILED2"));
    }
}
