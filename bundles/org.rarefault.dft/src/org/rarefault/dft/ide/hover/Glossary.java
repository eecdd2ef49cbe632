package org.rarefault.dft.ide.hover;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import org.rarefault.dft.syntax.Vocabulary;

/** What each keyword means, in Markdown. The texts are in glossary.properties, and follow docs/language.md. */
public final class Glossary {
    private static final ResourceBundle ENTRIES =
            ResourceBundle.getBundle(Glossary.class.getPackageName() + ".glossary", Locale.ROOT);
    private static final Map<String, String> SYNONYMS = Map.of(
            "pand<=",
            "pand",
            "pand-incl",
            "pand",
            "pand<",
            "pand-excl",
            "por<=",
            "por",
            "por-incl",
            "por",
            "por<",
            "por-excl",
            "ru_nd",
            "ru",
            "ru_f",
            "fcfs",
            "ru_p",
            "prio");

    private Glossary() {}

    /** The meaning of a keyword, or of a kind of gate or module as it is written, such as 2of3 or rbox fcfs. */
    public static Optional<String> keyword(String text) {
        String word = text.toLowerCase(Locale.ROOT).replace("rbox ", "");
        if (word.matches("\\d+of.*|vot\\d+")) {
            return entry("vote");
        }
        if (word.matches("\\d+insp.*|insp[.\\d].*")) {
            return entry("inspection");
        }
        return entry(word.matches("\\d+rep.*|rep[.\\d].*") ? "replacement" : SYNONYMS.getOrDefault(word, word));
    }

    /** @param label the word with its sign, as in repair= or repair~ */
    public static Optional<String> attribute(String label, boolean ofBasicEvent) {
        String word = label.toLowerCase(Locale.ROOT).replace("=", "");
        if (ofBasicEvent && Vocabulary.FOREIGN_ATTRIBUTES.contains(word)) {
            return entry("foreign");
        }
        return entry((ofBasicEvent ? "event." : "module.") + word);
    }

    private static Optional<String> entry(String key) {
        return ENTRIES.containsKey(key) ? Optional.of(ENTRIES.getString(key)) : Optional.empty();
    }
}
