package org.rarefault.studies;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.Model;
import org.rarefault.analysis.Monitor;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Request;
import org.rarefault.analysis.Result;

/** Systems that are too large or too varied for cycles. Each interval misses once in a million seeds. */
public class LargeModelTest {
    private static final Request GUIDED = Request.defaults()
            .withMethod(Method.GUIDED)
            .withSeed(1)
            .withConfidence(1 - 1e-6)
            .withRelativeError(0.05);

    private static Report analyse(LargeModel large, Request request) throws Exception {
        return Model.parse(large.name(), large.text()).analyze(request, Monitor.NONE);
    }

    private static void assertHolds(LargeModel large) throws Exception {
        Report report = analyse(large, GUIDED);
        Result result = report.results().get(0);
        assertTrue(report.notes().toString(), report.notes().get(0).contains("one way to fail at a time"));
        assertTrue(
                result + " misses " + large.value(),
                result.converged() && result.lower() <= large.value() && large.value() <= result.upper());
    }

    @Test
    public void threeOfEightyComputers() throws Exception {
        assertHolds(Computers.of(80));
    }

    @Test
    public void aFleetUnderManyInspectionsAndCrews() throws Exception {
        assertHolds(Fleet.of(60));
    }

    @Test
    public void wearThatNobodyNotices() throws Exception {
        assertHolds(WornPumps.of(6));
    }

    @Test
    public void aSeedGivesOneResultOnAnyNumberOfThreads() throws Exception {
        Result one = analyse(Fleet.of(20), GUIDED.withRuns(5000).withThreads(1))
                .results()
                .get(0);
        Result three = analyse(Fleet.of(20), GUIDED.withRuns(5000).withThreads(3))
                .results()
                .get(0);
        assertEquals(
                List.of(one.estimate(), one.upper(), 5000L), List.of(three.estimate(), three.upper(), three.runs()));
    }
}
