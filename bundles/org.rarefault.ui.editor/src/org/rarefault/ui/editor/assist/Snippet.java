package org.rarefault.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rarefault.ui.editor.language.Span;

/** The text of a template, and its fields in the order of the Tab key. Fields of one number change together. */
record Snippet(String text, List<List<Span>> fields) {
    private static final Pattern FIELD = Pattern.compile("\\$\\{(\\d+):([^}]*)}");

    /** Reads the placeholders of the protocol's snippet syntax. */
    static Snippet parse(String source) {
        StringBuilder text = new StringBuilder();
        Map<Integer, List<Span>> fields = new TreeMap<>();
        Matcher field = FIELD.matcher(source);
        while (field.find()) {
            field.appendReplacement(text, "$2");
            int length = field.group(2).length();
            fields.computeIfAbsent(Integer.valueOf(field.group(1)), number -> new ArrayList<>())
                    .add(new Span(text.length() - length, length));
        }
        return new Snippet(field.appendTail(text).toString(), List.copyOf(fields.values()));
    }
}
