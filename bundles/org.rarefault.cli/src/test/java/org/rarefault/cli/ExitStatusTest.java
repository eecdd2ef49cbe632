package org.rarefault.cli;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.rarefault.analysis.Request;
import org.rarefault.analysis.Result;

public class ExitStatusTest {
    private static final Request DEFAULTS = Request.defaults();
    private static final Result CONVERGED = Reports.result(1, 1, 1);

    @Test
    public void everyResultMustConverge() {
        assertEquals(0, ExitStatus.of(DEFAULTS, Reports.report(CONVERGED)));
        assertEquals(4, ExitStatus.of(DEFAULTS, Reports.report(CONVERGED, Reports.unfinished(1, 100))));
    }

    @Test
    public void aFixedNumberOfRunsIsDoneOnceTheyAllRan() {
        assertEquals(0, ExitStatus.of(DEFAULTS.withRuns(100), Reports.report(Reports.unfinished(1, 100))));
        assertEquals(4, ExitStatus.of(DEFAULTS.withRuns(100), Reports.report(Reports.unfinished(1, 99))));
    }

    @Test
    public void aMissingResultIsNotDone() {
        assertEquals(4, ExitStatus.of(DEFAULTS, Reports.report()));
        assertEquals(4, ExitStatus.of(DEFAULTS.withTimes(List.of(1.0, 2.0)), Reports.report(CONVERGED)));
    }
}
