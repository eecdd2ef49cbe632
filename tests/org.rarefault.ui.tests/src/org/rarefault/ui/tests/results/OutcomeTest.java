package org.rarefault.ui.tests.results;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.Test;
import org.rarefault.analysis.Progress;
import org.rarefault.analysis.Result;
import org.rarefault.ui.results.options.Option;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.runs.Alert;
import org.rarefault.ui.results.runs.Differences;
import org.rarefault.ui.results.runs.Outcome;
import org.rarefault.ui.results.runs.Run;
import org.rarefault.ui.results.runs.RunStatus;
import org.rarefault.ui.results.runs.Sample;
import org.rarefault.ui.results.runs.Tracker;
import org.rarefault.ui.results.runs.Wording;

public class OutcomeTest {
    private static Progress progress(String method, long runs) {
        return new Progress(method, 0.5, List.of(Runs.result(1, 2, 1, 3, runs)));
    }

    private static List<Long> steps(Tracker tracker) {
        return tracker.samplesEndingIn(List.of()).stream().map(Sample::runs).toList();
    }

    @Test
    public void progressIsThrottledButNoStepIsLost() {
        AtomicLong nanos = new AtomicLong();
        Tracker tracker = new Tracker(nanos::get);
        assertEquals("50%", tracker.accept(progress("guided", 10)).get().message());
        assertTrue(tracker.accept(progress("guided", 20)).isEmpty());
        nanos.set(1_000_000_000);
        assertEquals(2, tracker.accept(progress("guided", 20)).get().samples().size());
        assertTrue(tracker.accept(progress("bfb", 30)).isPresent());
        assertEquals(List.of(30L), steps(tracker));
        tracker.accept(progress("bfb", 5));
        assertEquals(List.of(5L), steps(tracker));
        LongStream.rangeClosed(6, 5000).forEach(runs -> tracker.accept(progress("bfb", runs)));
        assertTrue(steps(tracker).size() <= 200 && steps(tracker).containsAll(List.of(5L, 5000L)));
    }

    @Test
    public void lackOfMemoryAndBugsEndInWords() {
        Outcome memory = Outcome.of(new IllegalStateException("worker", new OutOfMemoryError("Java heap space")));
        assertEquals(RunStatus.OUT_OF_MEMORY, memory.status());
        assertTrue(memory.message().contains("-Xmx"));
        Outcome bug = Outcome.of(new ArithmeticException("/ by zero"));
        assertEquals(RunStatus.INTERNAL_ERROR, bug.status());
        assertTrue(bug.message().contains("/ by zero") && !bug.message().contains("\tat "));
    }

    @Test
    public void aWarningRaisesAnAlertEvenAmongOtherRuns() {
        Result result = Runs.result(1, 2, 1, 3, 9);
        Run warned = Runs.run(2, Settings.DEFAULTS, Runs.done(List.of("Too few hits."), result));
        assertTrue(Alert.about(List.of(Runs.run(result))).isEmpty());
        assertEquals(
                "Warning: Too few hits.", Alert.about(List.of(warned)).get().text());
        assertEquals(
                "#2: Done, 1 warning.",
                Alert.about(List.of(Runs.run(result), warned)).get().text());
    }

    @Test
    public void boundsAndErrorsRoundOutward() {
        Result result = Runs.result(1, 1.23456e-11, 1.22229e-11, 1.24701e-11, 9);
        assertEquals("1.235e-11", Wording.estimate(result, 4));
        assertEquals("1.222e-11 to 1.248e-11", Wording.interval(result, 4));
        assertEquals("1.1%", Wording.relativeError(result));
        assertEquals("unknown", Wording.estimate(Runs.result(1, Double.NaN, 0, 1, 0), 4));
    }

    @Test
    public void runsDifferByValueAndNotBySpelling() {
        Settings other = Settings.DEFAULTS
                .with(Option.PRECISION, "1%")
                .with(Option.METHOD, "mc")
                .withParameter("r", "2.0");
        assertEquals(
                Map.of("Method", List.of("auto", "mc"), "Parameter r", List.of("as in the model", "2")),
                Differences.between(List.of(Runs.run(), Runs.run(2, other, Runs.done(List.of())))));
    }
}
