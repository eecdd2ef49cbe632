package org.rarefault.analysis;

import static org.rarefault.analysis.Analyses.assertHolds;
import static org.rarefault.analysis.Analyses.request;
import static org.rarefault.analysis.Analyses.result;

import org.junit.Test;

/** Long-run unavailability against closed forms, to 1% at the confidence of {@link Analyses}. */
public class LongRunTest {
    private static double down(double failure, double repair) {
        return failure / (failure + repair);
    }

    private static void assertGuided(double expected, String model) {
        assertHolds(expected, result(model, request(Method.GUIDED)));
    }

    private static void assertBiased(double expected, String model) {
        assertGuided(expected, model);
        assertHolds(expected, result(model, request(Method.PATH_ZVA)));
    }

    @Test
    public void everyMethodFindsACommonFailure() {
        String model = "toplevel T; T or A B; A lambda=0.1 repair=1; B lambda=0.3 repair=2;";
        double expected = 1 - (1 - down(0.1, 1)) * (1 - down(0.3, 2));
        assertBiased(expected, model);
        assertHolds(expected, result(model, request(Method.MC)));
    }

    @Test
    public void fourUnitsInParallelAreDownOnceIn1e20() {
        assertGuided(down(1e-5, 1) * down(2e-5, 2) * down(3e-5, 3) * down(4e-5, 4), """
                toplevel T; T and A B C D;
                A lambda=1e-5 repair=1; B lambda=2e-5 repair=2; C lambda=3e-5 repair=3; D lambda=4e-5 repair=4;
                """);
    }

    @Test
    public void soAreFiveEqualOnes() {
        assertBiased(
                Math.pow(down(1e-4, 1), 5),
                "toplevel T; T and A B C D E;" + "ABCDE".replaceAll(".", "$0 lambda=1e-4 repair=1;"));
    }

    @Test
    public void aVoteOfThreeInFive() {
        double q = down(1e-7, 1);
        assertBiased(
                10 * Math.pow(q, 3) * Math.pow(1 - q, 2) + 5 * Math.pow(q, 4) * (1 - q) + Math.pow(q, 5),
                "toplevel T; T 3of5 A B C D E;" + "ABCDE".replaceAll(".", "$0 lambda=1e-7 repair=1;"));
    }

    @Test
    public void wearUnderExponentialInspection() {
        // Every step has to come before the inspection that would undo it.
        assertBiased(Math.pow(down(1e-4, 2), 5), "toplevel A; A lambda=1e-4 phases=5 interval=1; I 1insp2 A;");
    }

    @Test
    public void wearBelowTheThresholdIsNotUndone() {
        double late = down(1e-3, 2);
        assertGuided((late / 2) / (2 / 1e-3 + 1 / 2.0), "toplevel A; A lambda=1e-3 phases=3 interval=2; I 1insp2 A;");
    }

    @Test
    public void erlangReplacementAndInspectionAgreeOnAFailure() {
        // The time since the last visit has one or two phases, each with chance one half.
        double q = down(1e-9, 4);
        double expected = (q + q * (2 - q)) / 2;
        assertBiased(expected, "toplevel A; A lambda=1e-9; R 2rep4 A;");
        assertBiased(expected, "toplevel A; A lambda=1e-9; I 2insp4 A;");
    }

    @Test
    public void anInspectionStartsARepairThatTakesTime() {
        assertBiased((0.5 + 0.25) / (1e8 + 0.5 + 0.25), "toplevel A; A lambda=1e-8 repair=4; I 1insp2 A;");
    }

    @Test
    public void rareWearThatLastsIsNotMissedAmongFrequentInspections() {
        double worn = 1 / (3 / 1e-3 + 1);
        double q = down(1e-6, 4);
        assertGuided(
                worn * (q + q * (2 - q)) / 2,
                "toplevel T; T and A B; A lambda=1e-3 phases=3 repair=1; B lambda=1e-6; I 2insp4 B;");
    }

    @Test
    public void aWarmSpareIsABirthAndDeathChain() {
        double one = 1.5e-8;
        double two = one * 1e-8 / 2;
        assertBiased(
                two / (1 + one + two),
                "toplevel T; T wsp A B; A lambda=1e-8 dorm=0.5 repair=1; B lambda=1e-8 dorm=0.5 repair=1;");
    }

    @Test
    public void aSubtreeSleepsAsOneSpare() {
        // Either part of the cold spare can fail only while the main unit is down.
        double one = down(1e-6, 1);
        assertBiased(
                one * down(5e-6, 1),
                "toplevel T; T csp A S; S or B C; A lambda=1e-6; B lambda=2e-6; C lambda=3e-6; I 1insp1 A B C;");
    }

    @Test
    public void aSharedSpareCoversOneLossOnly() {
        double first = down(2e-6, 1);
        assertBiased(
                first * down(2e-6, 1),
                "toplevel T; T or G H; G csp A S; H csp B S; A lambda=1e-6; B"
                        + " lambda=1e-6; S lambda=1e-6; I 1insp1 A B S;");
    }

    @Test
    public void aPandIsDownForOneOrderOfTwo() {
        // Of two failed units, the older failure is A's in proportion to the rate at which B's would end.
        assertBiased(
                down(1e-9, 1) * down(1e-9, 3) * 3 / 4,
                "toplevel T; T pand A B; A lambda=1e-9 repair=1; B lambda=1e-9 repair=3;");
    }

    @Test
    public void aCommonCauseOutweighsIndependentFailures() {
        double cause = Math.pow(down(1e-4, 1), 2);
        double both = Math.pow(down(1e-5, 1), 2);
        assertGuided(cause + (1 - cause) * both, """
                toplevel T; T and A B; D fdep C A B; I 1insp1 C;
                A lambda=1e-5 repair=1; B lambda=1e-5 repair=1; C lambda=1e-4 phases=2 interval=1;
                """);
    }

    @Test
    public void aRareJobThatHoldsUpTheCrewIsNotMissed() {
        StringBuilder model = new StringBuilder("toplevel T; T or X Y; X and A B C D; Y and E F G H;");
        for (int unit = 0; unit < 8; unit++) {
            model.append((char) ('A' + unit))
                    .append(" lambda=")
                    .append(unit + 1)
                    .append("e-5 repair=")
                    .append(1 + unit % 4)
                    .append(';');
        }
        model.append("Overhaul lambda=1e-10 repair=1e-3; Crew rbox prio A B C D E F G H Overhaul;");
        String text = model.toString();
        assertHolds(
                result(text, request(Method.EXACT)).estimate(),
                result(text, request(Method.GUIDED).withRelativeError(0.03)));
    }

    @Test
    public void aTreeTooLargeToSolveIsStillSampledWell() {
        StringBuilder model = new StringBuilder("toplevel T; T or G0 G1 G2 G3 G4 G5 G6 G7;");
        double expected = 0;
        for (int gate = 0; gate < 8; gate++) {
            model.append("G# and A# B# C# D#;".replace("#", "" + gate));
            double product = 1;
            for (int unit = 0; unit < 4; unit++) {
                double rate = 1e-5 * (1 + gate + 3 * unit);
                model.append("ABCD".charAt(unit))
                        .append(gate)
                        .append(" lambda=")
                        .append(rate)
                        .append(" repair=")
                        .append(1 + unit)
                        .append(';');
                product *= down(rate, 1 + unit);
            }
            expected += product * (1 - expected);
        }
        assertGuided(expected, model.toString());
    }
}
