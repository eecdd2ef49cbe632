package org.rarefault.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, or a request to terminate, into a cancellation, and gives the command time to print what it has. */
final class Interruption {
    private static final int GRACE_SECONDS = 10;

    private final PrintWriter err;
    private final Thread hook = new Thread(this::awaitCommand, "interruption");
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile int status = ExitStatus.NOT_CONVERGED;

    Interruption(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRequested() {
        return requested;
    }

    /** Ends the process with the command's status. */
    void exit(int commandStatus) {
        status = commandStatus;
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the process.
            return;
        }
        System.exit(commandStatus);
    }

    private void awaitCommand() {
        requested = true;
        try {
            if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                err.println("rarefault: interrupted; no result came within " + GRACE_SECONDS + " seconds");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Only halt can set the status once a signal has begun the shutdown.
        Runtime.getRuntime().halt(status);
    }
}
