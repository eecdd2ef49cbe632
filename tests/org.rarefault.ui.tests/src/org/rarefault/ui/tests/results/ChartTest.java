package org.rarefault.ui.tests.results;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Result;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.plot.Chart;
import org.rarefault.ui.results.plot.Chart.Point;
import org.rarefault.ui.results.plot.Chart.Series;
import org.rarefault.ui.results.runs.Outcome;
import org.rarefault.ui.results.runs.Run;
import org.rarefault.ui.results.runs.Sample;

public class ChartTest {
    @Test
    public void aCurveIsSortedAndSaysWhatItLeavesOut() {
        Chart chart = Chart.overTime(List.of(Runs.run(
                Runs.result(4, 1e-3, 9e-4, 2e-3, 9),
                Runs.result(Runs.INF, 1, 1, 1, 0),
                Runs.result(0, 0, 0, 0, 0),
                Runs.result(2, 1e-9, 9e-10, 2e-9, 9))));
        assertEquals(
                List.of(0.0, 2.0, 4.0),
                chart.series().get(0).points().stream().map(Point::x).toList());
        assertTrue(chart.y().logarithmic() && chart.y().max() < 0.1);
        assertEquals("▼ zero   Not drawn: time inf", chart.remark());
    }

    @Test
    public void anEarlyBoundDoesNotFlattenTheConvergence() {
        Result last = Runs.result(1, 2e-9, 1.9e-9, 2.1e-9, 400);
        List<Sample> samples = List.of(new Sample(100, 3e-9, 0, 1), new Sample(400, 2e-9, 1.9e-9, 2.1e-9));
        Outcome sampled = Outcome.of(new Report("", 7, List.of(), List.of(), List.of(last)), true, samples);
        Chart chart = Chart.convergence(
                List.of(Runs.run(Runs.result(1, 2e-9, 2e-9, 2e-9, 0)), Runs.run(2, Settings.DEFAULTS, sampled)));
        assertTrue(chart.y().min() > 1e-9 && chart.y().max() < 4e-9);
        assertEquals(
                List.of(true, false), chart.series().stream().map(Series::level).toList());
        assertEquals("#2 guided (cancelled)", chart.series().get(1).label());
    }

    @Test
    public void withNothingToDrawAChartSaysWhy() {
        List<Run> runs = List.of(Runs.run(Runs.result(Runs.INF, 1, 1, 1, 0)));
        assertEquals("No simulation runs were made.", Chart.convergence(runs).remark());
        assertEquals(
                "A curve needs results for finite times.", Chart.overTime(runs).remark());
    }
}
