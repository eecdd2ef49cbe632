package org.rarefault.analysis;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class ForbiddenDrawTest {
    @Test
    public void isRefusedWithoutAdviceThatCannotHelp() {
        Model model = Model.parse("test.dft", "toplevel A; A lambda=1; B lambda=1; D pdep=0.4 B A; M mutex A B;");
        String message = assertThrows(
                        RefusalException.class, () -> model.analyze(Analyses.request(Method.EXACT), Monitor.NONE))
                .getMessage();
        assertTrue(message, message.contains("forbids") && message.contains("\"D\" takes effect"));
        assertFalse(message, message.contains("resolve order"));
    }
}
