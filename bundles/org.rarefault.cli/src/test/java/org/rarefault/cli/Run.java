package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;

/** The outcome of one command line, run in this process. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return of(false, args);
    }

    static Run interrupted(String... args) {
        return of(true, args);
    }

    private static Run of(boolean interrupted, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = RarefaultCommand.run(
                new Console(new PrintWriter(out), new PrintWriter(err), false, () -> interrupted), args);
        return new Run(status, out.toString(), err.toString());
    }

    void assertFailed(int expectedStatus, String reason) {
        assertEquals(err, expectedStatus, status);
        assertEquals("", out);
        assertTrue(err, err.lines().reduce("", (earlier, last) -> last).contains(reason));
        assertFalse(err, err.contains("\tat "));
    }
}
