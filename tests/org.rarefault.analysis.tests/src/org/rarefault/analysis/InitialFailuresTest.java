package org.rarefault.analysis;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

/** Events that {@code prob} fails from the start. */
public class InitialFailuresTest {
    private static final String TWO = "toplevel T; A prob=0.3; B prob=0.2; C lambda=1; ";
    private static final Request AT_START =
            Analyses.request(Method.EXACT).withMeasure(Measure.UNAVAILABILITY).withTimes(List.of(0.0));

    @Test
    public void theFirstInputOfASeqIsTiedWithTheOthers() {
        assertAtStart(0.06, TWO + "T pand A B; S seq A C;");
        assertAtStart(0, TWO + "T pand-excl B A; S seq A C;");
    }

    @Test
    public void aStormDependentIsTiedWithTheOthers() {
        assertAtStart(0.06, TWO + "dialect storm; T pand A B; F fdep C A;");
        assertAtStart(0.06, TWO + "dialect storm; T pand A B; F fdep B A;");
    }

    @Test
    public void aSeqHoldsBackWhatIsOutOfOrder() {
        assertAtStart(0.06, TWO + "T or B; S seq A B;");
        assertAtStart(0, TWO + "T or B; S seq C B;");
    }

    @Test
    public void aTieThatARestrictionMayBreakIsRefused() {
        Analyses.assertRefused(
                TWO + "T pand A B; M mutex A C;", AT_START, "\"A\" and \"B\"", "\"T\" sees them as a tie");
        Analyses.assertRefused(TWO + "T and A B; S seq A B; R seq B A;", AT_START, "sees them as a tie");
        Analyses.assertRefused(
                "toplevel T; T or A; A prob=0.3 repair=1; B prob=0.2 repair=1; C"
                        + " lambda=1; R rbox prio A B; M mutex A C;",
                AT_START,
                "\"R\" sees them as a tie");
    }

    private static void assertAtStart(double expected, String model) {
        assertEquals(expected, Analyses.result(model, AT_START).estimate(), 1e-12);
    }
}
