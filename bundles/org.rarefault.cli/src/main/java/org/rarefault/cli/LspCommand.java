package org.rarefault.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.rarefault.cli.lsp.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Serve an editor as a language server, on standard input and output.",
        abbreviateSynopsis = true)
final class LspCommand implements Callable<Integer> {
    private final Console console;

    // Many clients add this option unasked.
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        // Whatever a library prints would corrupt the protocol.
        System.setOut(System.err);
        boolean orderly = Connection.serve(System.in, new FileOutputStream(FileDescriptor.out), console.interrupted());
        return orderly ? ExitStatus.DONE : ExitStatus.NO_SHUTDOWN;
    }
}
