package org.rarefault.analysis;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.rarefault.analysis.Analyses.assertHolds;
import static org.rarefault.analysis.Analyses.assertRefused;
import static org.rarefault.analysis.Analyses.report;
import static org.rarefault.analysis.Analyses.request;
import static org.rarefault.analysis.Analyses.result;

import java.util.List;
import org.junit.Test;

/** The samplers on the measures other than the long run, against closed forms. */
public class MeasuresTest {
    private static final double EVER = Double.POSITIVE_INFINITY;
    private static final List<Method> BIASED = List.of(Method.GUIDED, Method.PATH_ZVA, Method.PATH_IS, Method.BFB);

    private static final String PAIR = """
            toplevel T; param rate = 1e-5; param mu = 1;
            T and A B; Crew rbox fcfs A B; A lambda=rate repair=mu; B lambda=rate repair=mu;
            """;

    private static Request at(Method method, Measure measure, Double... times) {
        return request(method).withRelativeError(0.03).withMeasure(measure).withTimes(List.of(times));
    }

    /** The unreliability of the pair, from the two roots of its characteristic equation. */
    private static double pairFailedBy(double time, double rate, double mu) {
        double sum = 3 * rate + mu;
        double fast = (sum + Math.sqrt(sum * sum - 8 * rate * rate)) / 2;
        double slow = 2 * rate * rate / fast;
        return (slow * Math.expm1(-fast * time) - fast * Math.expm1(-slow * time)) / (fast - slow);
    }

    @Test
    public void aWholeCurveComesInTheOrderAsked() {
        List<Double> times = List.of(1000.0, 0.0, 0.1, 30.0, 1000.0, 3.0);
        for (Method method : BIASED) {
            List<Result> curve = report(PAIR, at(method, Measure.UNRELIABILITY).withTimes(times))
                    .results();
            assertEquals(
                    times,
                    curve.stream().map(point -> point.time().getAsDouble()).toList());
            curve.forEach(point -> assertHolds(pairFailedBy(point.time().getAsDouble(), 1e-5, 1), point));
        }
    }

    @Test
    public void theRunsOfPathIsDoNotGrowWithTheRepairRate() {
        Request request = at(Method.PATH_IS, Measure.UNRELIABILITY, 1e5).withRelativeError(0.01);
        Result slow = result(PAIR, request);
        Result fast = result(PAIR, request.withParameter("mu", 1e9));
        assertHolds(pairFailedBy(1e5, 1e-5, 1e9), fast);
        assertEquals(slow.runs(), fast.runs());
    }

    @Test
    public void deferredRepairIsSampledWell() {
        String model = """
                toplevel T; T or X Y; X and A B C; Y and D E F; XCall 2of3 A B C; YCall 2of3 D E F;
                XCrew rbox fcfs when=XCall A B C; YCrew rbox fcfs when=YCall D E F;
                """ + "ABCDEF".replaceAll(".", "$0 lambda=1e-3 repair=1000;");
        double expected =
                result(model, at(Method.EXACT, Measure.UNRELIABILITY, 2000.0)).estimate();
        assertHolds(expected, result(model, at(Method.PATH_IS, Measure.UNRELIABILITY, 2000.0)));
        assertHolds(expected, result(model, at(Method.GUIDED, Measure.UNRELIABILITY, 2000.0)));
    }

    @Test
    public void theMeanTimeToFailureOfThePair() {
        for (Method method : BIASED) {
            assertHolds((3e-5 + 1) / 2e-10, result(PAIR, at(method, Measure.MTTF)));
        }
    }

    @Test
    public void aShortOutageIsFoundAtAnInstant() {
        String model = "toplevel T; T and A B; A lambda=1e-6 repair=500; B lambda=1e-9;";
        for (Method method : List.of(Method.GUIDED, Method.PATH_ZVA)) {
            for (Result point : report(model, at(method, Measure.UNAVAILABILITY, 0.001, 800.0))
                    .results()) {
                double time = point.time().getAsDouble();
                assertHolds(1e-6 / (500 + 1e-6) * Math.expm1(-(500 + 1e-6) * time) * Math.expm1(-1e-9 * time), point);
            }
        }
        assertRefused(model, at(Method.BFB, Measure.UNAVAILABILITY, 1.0), "at an instant", "--method guided");
    }

    @Test
    public void aRareOrderIsFoundWithoutATimeLimit() {
        String model = "toplevel T; T pand A B C; A lambda=1e-9; B lambda=1e-6; C lambda=1;";
        for (Method method : BIASED) {
            assertHolds(
                    1e-9 / (1 + 1e-6 + 1e-9) * 1e-6 / (1 + 1e-6),
                    result(model, at(method, Measure.UNRELIABILITY, EVER)));
        }
    }

    @Test
    public void rareDrawsAreBiasedToo() {
        String model = "toplevel T; T 2of3 A B C; A prob=1e-12; B prob=2e-12; C prob=3e-12;";
        for (Method method : BIASED) {
            Result result = result(model, request(method).withRelativeError(0.03));
            assertEquals(Measure.PROBABILITY, result.measure());
            assertHolds(11e-24, result);
            assertHolds(11e-24, result(model, at(method, Measure.UNRELIABILITY, 0.0)));
        }
    }

    @Test
    public void aRepairedSystemFailsInTheEndOrNever() {
        String order = "toplevel T; T pand A B; A lambda=1e-9 repair=1; B lambda=1e-9 repair=1;";
        assertEquals(
                1, result(PAIR, at(Method.GUIDED, Measure.UNRELIABILITY, EVER)).lower(), 0);
        assertEquals(
                1, result(order, at(Method.GUIDED, Measure.UNRELIABILITY, EVER)).lower(), 0);
        assertEquals(
                0,
                result(order + "M mutex A B;", at(Method.GUIDED, Measure.UNRELIABILITY, EVER))
                        .upper(),
                0);
        assertEquals(
                0,
                result(order + "S seq T A B;", at(Method.GUIDED, Measure.UNRELIABILITY, EVER))
                        .upper(),
                0);
    }

    @Test
    public void anEscapeThatNoRunWouldMeetMakesTheMeanInfinite() {
        String model = "toplevel T; T por A B; A lambda=1; B lambda=1e-15;";
        for (Method method : List.of(Method.MC, Method.GUIDED, Method.AUTO)) {
            assertEquals(EVER, result(model, at(method, Measure.MTTF)).lower(), 0);
        }
    }

    @Test
    public void aSamplerThatMissesHeavyPathsIsContradicted() {
        // Plain runs see only the brief outages of A. That of B is too rare for them, and lasts long enough to matter.
        String model = "toplevel T; T or A B; A lambda=1 repair=100; B lambda=1e-12 repair=1e-12; M mutex A B;";
        Report report = report(model, request(Method.MC));
        assertEquals(0.01, report.results().get(0).estimate(), 0.001);
        assertTrue(report.warnings().toString(), report.warnings().get(0).startsWith("Do not rely on the estimate"));
    }

    @Test
    public void autoSolvesWhatIsCheapSamplesTheRestAndSaysWhy() {
        Report small = report(PAIR, request(Method.AUTO));
        assertEquals(Method.EXACT, small.results().get(0).method());
        assertTrue(small.notes().get(0).startsWith("auto chose exact, because"));

        StringBuilder names = new StringBuilder();
        StringBuilder events = new StringBuilder();
        double total = 0;
        for (int unit = 1; unit <= 30; unit++) {
            names.append(" U").append(unit);
            events.append("U").append(unit).append(" lambda=").append(unit).append("e-9;");
            total += unit * 1e-9;
        }
        Report large = report("toplevel T; T or" + names + "; I 1insp1" + names + ";" + events, request(Method.AUTO));
        assertEquals(Method.GUIDED, large.results().get(0).method());
        assertTrue(large.notes().get(0).startsWith("auto chose guided, because exact is not cheap here"));
        assertHolds(total / (1 + total), large.results().get(0));
    }
}
