package org.rarefault.analysis;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class ExactTest {
    private static final Request EXACT = Analyses.request(Method.EXACT);
    private static final Request LONG_RUN = EXACT.withMeasure(Measure.UNAVAILABILITY);
    private static final Request MEAN = EXACT.withMeasure(Measure.MTTF);

    private static Request until(double time) {
        return EXACT.withMeasure(Measure.UNRELIABILITY).withTimes(List.of(time));
    }

    private static Result assertExact(double expected, String model, Request request) {
        Result result = Analyses.result(model, request);
        Analyses.assertHolds(expected, result);
        assertEquals(IntervalKind.NUMERICAL, result.interval());
        assertEquals(0, result.runs());
        assertTrue(result.toString(), result.relativeError() < 1e-6);
        return result;
    }

    /** A top gate over numbered elements, and the statements for each number. */
    private static String tree(String gate, int count, IntFunction<String> statements) {
        return "toplevel T; T " + gate + repeat(count, i -> " E" + i) + ";\n" + repeat(count, statements);
    }

    private static String repeat(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    private static String pair(int number, double failure, double repair) {
        return ("E# and A# B#; C# rbox fcfs A# B#; A# RATES; B# RATES;\n")
                .replace("#", Integer.toString(number))
                .replace("RATES", "lambda=" + failure + " repair=" + repair);
    }

    @Test
    public void keepsSixDigitsOfTinyResults() {
        String model = tree("and", 5, i -> "E" + i + " lambda=1e-6 repair=1;");
        assertExact(Math.pow(1e-6 / (1 + 1e-6), 5), model, LONG_RUN);
        assertExact(Math.pow(-Math.expm1(-(1 + 1e-6)) * 1e-6 / (1 + 1e-6), 5), model, LONG_RUN.withTimes(List.of(1.0)));
        assertExact(3e-30, tree("or", 3, i -> "E" + i + " prob=1e-30;"), EXACT);
        assertExact(1e-30 / 6, tree("pand", 3, i -> "E" + i + " lambda=1e-10;"), until(1));
    }

    @Test
    public void givesACurveFromZeroToInfinity() {
        String model = "toplevel T; T or A B; A prob=0.25; B lambda=2 prob=0.5;";
        List<Double> times = List.of(Double.POSITIVE_INFINITY, 0.0, 0.5);
        List<Result> results = Analyses.report(model, EXACT.withTimes(times)).results();
        for (int i = 0; i < times.size(); i++) {
            Analyses.assertHolds(0.25 + 0.75 * 0.5 * -Math.expm1(-2 * times.get(i)), results.get(i));
        }
        assertEquals(Double.POSITIVE_INFINITY, Analyses.result(model, MEAN).lower(), 0);
    }

    @Test
    public void solvesIdenticalModulesOnce() {
        double down = 2e-6 / (1 + 2e-3 + 2e-6);
        Result result = assertExact(
                -Math.expm1(500 * Math.log1p(-down)),
                tree("or", 500, i -> pair(i, 1e-3, 1)),
                LONG_RUN.withStateLimit(3));
        assertEquals(3, result.states());
    }

    @Test
    public void takesNoLongerForFastRepair() {
        // A pair with repair so fast fails at a constant rate, the inverse of its mean life.
        double life = (3e-6 + 1e6) / 2e-12;
        String model = tree("or", 40, i -> pair(i, 1e-6, 1e6));
        assertExact(-Math.expm1(-40 * 1e9 / life), model, until(1e9));
        assertExact(life / 40, model, MEAN);
    }

    @Test
    public void doesNotMultiplyTheUnreliabilitiesOfRepairedParts() {
        String model = tree("and", 2, i -> "E" + i + " lambda=1 repair=7;");
        assertExact((3 + 7) / 2.0, model, MEAN);
        double root = Math.sqrt(23);
        double survival = ((5 + root) * Math.exp(root - 5) - (5 - root) * Math.exp(-root - 5)) / (2 * root);
        assertExact(1 - survival, model, until(1));
    }

    @Test
    public void splitsTheIndependentSiblingsOffACoupledGroup() {
        String model = "toplevel T; T 2of32 A B" + repeat(30, i -> " E" + i) + "; C rbox fcfs A B;"
                + "A lambda=1 repair=2; B lambda=1 repair=2;" + repeat(30, i -> "E" + i + " lambda=1 repair=99;");
        double none = Math.pow(0.99, 30);
        double one = 0.3 * Math.pow(0.99, 29);
        assertExact(1 - 0.4 * (none + one) - 0.4 * none, model, LONG_RUN.withStateLimit(3));
    }

    @Test
    public void integratesAMeanWhoseStatesAreTooMany() {
        double harmonic =
                IntStream.rangeClosed(1, 200).mapToDouble(i -> 1.0 / i).sum();
        String model = tree("and", 200, i -> "E# or A# B#; A# lambda=1; B# lambda=3;".replace("#", "" + i));
        assertExact(harmonic / 4, model, MEAN);
        assertEquals(
                Double.POSITIVE_INFINITY,
                Analyses.result(model.replace("T and", "X prob=0.5; T and X"), MEAN)
                        .lower(),
                0);
    }

    @Test
    public void solvesACommonCauseAndACycleOfDependenciesAsLogic() {
        String events = tree("and", 60, i -> "E" + i + " lambda=1;");
        double cause = 0.5 * -Math.expm1(-1e-12);
        String common = events + "D pdep=0.5 C" + repeat(60, i -> " E" + i) + "; C lambda=1e-12;";
        String ring = events + repeat(60, i -> "D" + i + " fdep E" + i + " E" + (i + 1) % 60 + ";");
        for (Dialect dialect : Dialect.values()) {
            Request request = until(1).withDialect(dialect).withStateLimit(1);
            assertExact(cause + (1 - cause) * Math.pow(-Math.expm1(-1), 60), common, request);
            assertExact(-Math.expm1(-0.6), ring, request.withTimes(List.of(0.01)));
        }
    }

    @Test
    public void solvesAWideTreeAndADeepOne() {
        int wide = 100_000;
        String flat = tree("or", wide, i -> "E" + i + " lambda=" + (i + 1) + "e-20;\n");
        assertExact(-Math.expm1(-1e-20 * wide * (wide + 1.0) / 2), flat, until(1));
        int deep = 10_000;
        String chain = "toplevel G0; S prob=0.5; G" + deep + " prob=0;"
                + repeat(
                        deep,
                        i -> "G# or G@ H#; H# and S E#; E# prob=1e-9;\n"
                                .replace("#", "" + i)
                                .replace("@", "" + (i + 1)));
        assertExact(0.5 * -Math.expm1(deep * Math.log1p(-1e-9)), chain, EXACT);
    }

    @Test
    public void refusesBeyondTheStateLimit() {
        String model = tree("pand", 6, i -> "E" + i + " lambda=1;");
        assertExact(1.0 / 720, model, until(Double.POSITIVE_INFINITY));
        Analyses.assertRefused(model, until(1).withStateLimit(5), "\"T\"", "more than 5 states", "--state-limit");
        String inspected = tree("and", 90, i -> "E" + i + " lambda=" + (i + 1) + ";") + "I 2insp1"
                + repeat(90, i -> " E" + i) + ";";
        Analyses.assertRefused(inspected, LONG_RUN, "90 events", "2,000,000 states", "--state-limit");
    }

    @Test
    public void saysWhenAResultIsTooSmallToCompute() {
        Report report = Analyses.report(tree("and", 40, i -> "E" + i + " prob=1e-10;"), EXACT);
        Result result = report.results().get(0);
        assertTrue(result.toString(), result.lower() == 0 && result.upper() > 0 && result.upper() < 1e-260);
        assertTrue(report.warnings().toString(), report.warnings().toString().contains("too small"));
    }
}
