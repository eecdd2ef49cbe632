package org.rarefault.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Runs the usual commands once, so that the start script can record their classes in an archive. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "validate",
            "analyze --method guided --seed 1 --threads 2 --runs 3000 --json",
            "analyze --method guided --measure unreliability --time 1,2 --runs 100",
            "analyze --method guided --measure mttf --runs 100",
            "analyze --measure unavailability",
            "analyze --measure mttf",
            "analyze --time 1");

    private Rehearsal() {}

    /** @param models some small models */
    public static void main(String[] models) {
        Main.configure();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String model : models) {
            for (String command : COMMANDS) {
                List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
                arguments.add(1, model);
                RarefaultCommand.run(
                        new Console(nowhere, nowhere, false, () -> false), arguments.toArray(String[]::new));
            }
        }
    }
}
