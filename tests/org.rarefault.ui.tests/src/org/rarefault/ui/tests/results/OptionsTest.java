package org.rarefault.ui.tests.results;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.Test;
import org.rarefault.analysis.InvalidRequestException;
import org.rarefault.analysis.Request;
import org.rarefault.ui.results.options.CommandLine;
import org.rarefault.ui.results.options.Option;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.options.Times;

public class OptionsTest {
    private static Request request(Option option, String text) {
        return Settings.DEFAULTS.with(option, text).toRequest();
    }

    private static void assertRefused(Option option, String text, String expected) {
        String message = assertThrows(InvalidRequestException.class, () -> request(option, text))
                .getMessage();
        assertTrue(message, message.contains(expected));
    }

    @Test
    public void theDefaultsThatFieldsShowAreTheRealOnes() {
        for (Option option :
                List.of(Option.METHOD, Option.PRECISION, Option.CONFIDENCE, Option.BUDGET, Option.STATE_LIMIT)) {
            assertEquals(option.valueIn(Request.defaults()), option.valueIn(request(option, option.absence())));
        }
    }

    @Test
    public void numbersMayBeWrittenAsPeopleWriteThem() {
        assertEquals(0.007, request(Option.PRECISION, " 0.7 % ").relativeError(), 0);
        assertEquals(1_000_000, request(Option.RUNS, "1e6").runs().getAsLong());
        assertEquals(-5, request(Option.SEED, "−5").seed().getAsLong());
        assertEquals(Duration.ofMillis(2500), request(Option.BUDGET, "2.5").maxTime());
        assertTrue(request(Option.BUDGET, "inf").maxTime().toDays() > 10_000);
        assertEquals(
                List.of(0.5, 1e3, Runs.INF),
                request(Option.TIMES, ".5; 1E3, Inf,").times());
        assertEquals("é", request(Option.TARGET, "e\u0301").target().get());
    }

    @Test
    public void whatCouldBeMisreadIsRefusedByTheNameOfItsField() {
        assertRefused(Option.TIMES, "0,5", "Times: '0,5' could be one number or two");
        assertRefused(Option.TIMES, "1 000", "Times: '1 000' is not a number");
        assertRefused(Option.TIMES, "1d", "not a number");
        assertRefused(Option.TIMES, "1e-999", "out of range");
        assertRefused(Option.TIMES, "-1", "0 or more");
        assertRefused(Option.PRECISION, "0,01", "Precision: '0,01' is not a number; write a decimal point");
        assertRefused(Option.CONFIDENCE, "95", "Confidence: write a share above 0% and below 100%");
        assertRefused(Option.RUNS, "1.5", "Runs: '1.5' is not a whole number");
        assertRefused(Option.THREADS, "4294967297", "Threads: 4294967297 is out of range");
        assertRefused(Option.BUDGET, "0", "above 0");
        assertRefused(Option.METHOD, "oracle", "Method: this release does not know 'oracle'");
        assertRefused(Option.MEASURE, "unreliability", "Times: unreliability needs a time");
    }

    @Test
    public void aCurveHasRoundTimesAndExactEnds() {
        assertEquals("0, 0.1, 0.2, 0.3", Times.text(Times.spaced(0, 0.3, 4, false)));
        assertEquals("1e-4, 0.01, 1, 100", Times.text(Times.spaced(1e-4, 100, 4, true)));
        assertThrows(InvalidRequestException.class, () -> Times.spaced(0, 1, 5, true));
        assertThrows(InvalidRequestException.class, () -> Times.spaced(1, 1, 5, false));
        assertThrows(InvalidRequestException.class, () -> Times.spaced(0, 1, 1, false));
    }

    @Test
    public void theCommandLineIsSpelledAndQuotedForItsShell() {
        Settings settings = Settings.DEFAULTS
                .with(Option.TIMES, "1; 2.50, ∞")
                .with(Option.PRECISION, "5%")
                .with(Option.TARGET, "Tom's $pump")
                .with(Option.SEED, "-3")
                .with(Option.RESOLVE, "order")
                .withParameter("wear", "1E-6");
        assertEquals(
                "rarefault analyze 'my plant.dft' --time 1,2.5,inf --target 'Tom'\\''s $pump' --rel-error 0.05"
                        + " --seed=-3 --resolve order --set wear=1e-6",
                CommandLine.POSIX.of("my plant.dft", settings));
        assertEquals(
                "rarefault analyze \"C:\\my plant.dft\" --time \"1,2\"",
                CommandLine.WINDOWS.of("C:\\my plant.dft", Settings.DEFAULTS.with(Option.TIMES, "1, 2")));
    }
}
