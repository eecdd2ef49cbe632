package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.junit.Test;
import org.rarefault.analysis.RefusalException;

public class FailuresTest {
    private static Run report(Throwable failure, boolean debug) {
        StringWriter err = new StringWriter();
        return new Run(Failures.report(failure, new PrintWriter(err), debug), "", err.toString());
    }

    @Test
    public void aBugIsOneLine() {
        for (Throwable bug : List.of(new StackOverflowError(), new IllegalArgumentException("two\nlines"))) {
            Run run = report(bug, false);
            run.assertFailed(70, bug.getClass().getSimpleName());
            assertEquals(1, run.err().lines().count());
        }
    }

    @Test
    public void debugAddsTheStackTrace() {
        assertTrue(report(new IllegalStateException(), true).err().contains("\tat org.rarefault.cli.FailuresTest"));
    }

    @Test
    public void lackOfMemoryInAWorkerGetsAdvice() {
        report(new IllegalStateException(new ExecutionException(new OutOfMemoryError())), false)
                .assertFailed(3, "RAREFAULT_OPTS=-Xmx");
    }

    @Test
    public void aLongRefusalIsPrintedWholeAndEndsWithItsReason() {
        Run run = report(new RefusalException("the model is nondeterministic:\n  1. A fails"), false);
        run.assertFailed(3, "the model is nondeterministic");
        assertTrue(run.err().contains("  1. A fails"));
    }
}
