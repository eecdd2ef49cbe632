package org.rarefault.studies;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the product's command line. */
record Launcher(String script, String javaOptions) {
    static Launcher of(String javaOptions) {
        Launcher launcher = new Launcher(System.getProperty("rarefault.launcher", "./rarefault"), javaOptions);
        // The first start may have to build.
        launcher.run(Double.POSITIVE_INFINITY, List.of("--version"));
        return launcher;
    }

    Execution run(double limit, List<String> arguments) {
        List<String> command =
                Stream.concat(Stream.of(script), arguments.stream()).toList();
        return Execution.of(command, Map.of("RAREFAULT_OPTS", javaOptions), limit);
    }

    Execution analyze(double limit, Path model, String options) {
        List<String> arguments = new ArrayList<>(List.of("analyze", model.toString(), "--json", "--seed", "1"));
        arguments.addAll(List.of(options.strip().split(" +")));
        return run(limit, arguments);
    }

    /** A number of the first result of an analysis. */
    static double field(Execution analysis, String name) {
        JsonObject report = JsonParser.parseString(analysis.output()).getAsJsonObject();
        return report.getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get(name)
                .getAsDouble();
    }

    /** Whether an analysis reached its precision with an interval that holds a value, as a cell of a table. */
    static String holds(Execution analysis, double value) {
        if (analysis.status() != 0) {
            return "no result";
        }
        return field(analysis, "lower") <= value && value <= field(analysis, "upper") ? "yes" : "no";
    }
}
