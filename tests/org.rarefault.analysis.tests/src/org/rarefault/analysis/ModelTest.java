package org.rarefault.analysis;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class ModelTest {
    private static final Model OPEN_RATE =
            Model.parse("pump.dft", "toplevel A;\nparam wear;\nparam fix = 2;\nA lambda=wear repair=fix;\n");

    private static long errors(List<Problem> problems) {
        return problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
    }

    @Test
    public void aProblemHasItsPlace() {
        Model model = Model.parse("pump.dft", "toplevel T;\nT and A Missing;\nA lambda=1;\n");
        assertEquals(1, errors(model.problems()));
        assertTrue(
                model.problems().toString(),
                model.problems().get(0).toString().matches("pump.dft:2:9: error: .*Missing.*"));
        assertEquals(
                model.problems(),
                assertThrows(InvalidModelException.class, () -> model.analyze(Request.defaults(), Monitor.NONE))
                        .problems());
    }

    @Test
    public void anUnreadableFileIsAProblem() {
        List<Problem> problems = Model.load(Path.of("absent.dft")).problems();
        assertEquals(1, errors(problems));
        assertEquals("absent.dft", problems.get(0).file());
    }

    @Test
    public void aParameterNeedsAValueOnlyForAnAnalysis() {
        assertEquals(0, errors(OPEN_RATE.problems()));
        InvalidModelException failure =
                assertThrows(InvalidModelException.class, () -> OPEN_RATE.analyze(Request.defaults(), Monitor.NONE));
        assertTrue(failure.getMessage(), failure.getMessage().contains("wear"));
    }

    @Test
    public void overriddenValuesAreChecked() {
        assertEquals(1, errors(OPEN_RATE.problems(Request.defaults().withParameter("wear", -1))));
        assertEquals(List.of(), OPEN_RATE.problems(Request.defaults().withParameter("wear", 1)));
    }

    @Test
    public void anUnknownParameterListsTheKnownOnes() {
        Request request = Request.defaults().withParameter("waer", 1);
        assertEquals(
                "pump.dft has no parameter 'waer'; it has wear, fix",
                assertThrows(InvalidRequestException.class, () -> OPEN_RATE.problems(request))
                        .getMessage());
    }

    @Test
    public void aSyntaxErrorIsNotMistakenForAnUnknownParameter() {
        assertEquals(
                1,
                errors(Model.parse("pump.dft", "param wear = ;")
                        .problems(Request.defaults().withParameter("wear", 1))));
    }

    @Test
    public void theDialectOfTheRequestApplies() {
        Model model = Model.parse("spare.dft", "toplevel T;\nT wsp A B;\nA lambda=1 dorm=0;\nB lambda=1;\n");
        for (Dialect dialect : Dialect.values()) {
            assertEquals(0, errors(model.problems(Request.defaults().withDialect(dialect))));
        }
        assertFalse(model.problems().isEmpty());
        assertEquals(List.of(), model.problems(Request.defaults().withDialect(Dialect.STORM)));
    }
}
