package org.rarefault.ui.results.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rarefault.analysis.Request;

/** The command that does what a launch does. */
public enum CommandLine {
    /** Quoted for sh and its kin. */
    POSIX,
    /** Quoted for the Windows command prompt. */
    WINDOWS;

    /** The settings must be valid. Options that they leave out are left out here. */
    public String of(String file, Settings settings) {
        Request request = settings.toRequest();
        List<String> words =
                new ArrayList<>(List.of("rarefault", "analyze", file.startsWith("-") ? "./" + file : file));
        for (Option option : settings.options().keySet()) {
            String value = option.valueIn(request);
            if (value.startsWith("-")) {
                words.add("--" + option.key() + "=" + value);
            } else if (!value.isEmpty()) {
                words.add("--" + option.key());
                words.add(option == Option.TIMES ? value.replace(" ", "") : value);
            }
        }
        request.parameters()
                .forEach((name, value) -> words.addAll(List.of("--set", name + "=" + Typed.text(value.doubleValue()))));
        return words.stream().map(this::quoted).collect(Collectors.joining(" "));
    }

    private String quoted(String word) {
        if (this == POSIX) {
            return word.matches("\\w[\\w./=,+-]*|[./-][\\w./=,+-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
        }
        // The prompt expands %NAME% even between quotes, but not after a caret outside them.
        return word.matches("[\\w.:\\\\-]+")
                ? word
                : '"' + word.replace("\"", "\"\"").replace("%", "\"^%\"") + '"';
    }
}
