package org.rarefault.dft.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Range;
import org.rarefault.dft.ide.source.Phrase;
import org.rarefault.dft.ide.source.Role;
import org.rarefault.dft.ide.source.Source;
import org.rarefault.dft.ide.source.Word;

/**
 * Where a completion is asked for.
 *
 * @param before the words of the statement before the one that is being typed
 * @param typed the part of that word before the caret
 * @param replaced what a proposal replaces
 */
record Caret(List<Word> before, String typed, Range replaced) {
    /** Absent in a comment, and directly after a number or a closing quote. */
    static Optional<Caret> at(Source source, int offset) {
        if (source.comments().stream()
                .anyMatch(comment -> comment.offset() < offset
                        && (offset < comment.end()
                                || offset == comment.end() && comment.text().startsWith("//")))) {
            return Optional.empty();
        }
        List<Word> before =
                new ArrayList<>(source.phraseAt(offset - 1).map(Phrase::words).orElse(List.of()));
        before.removeIf(word -> word.offset() >= offset);
        int start = offset;
        int end = offset;
        if (!before.isEmpty()) {
            Word last = before.get(before.size() - 1);
            if (last.token().is(";")) {
                before.clear();
            } else if (offset <= last.end() && last.role() != Role.SIGN) {
                if (Character.isDigit(last.text().charAt(0)) || last.token().isQuoted() && offset == last.end()) {
                    return Optional.empty();
                }
                before.remove(before.size() - 1);
                start = last.offset();
                end = isClosed(source, last) ? last.end() : offset;
            }
        }
        return Optional.of(new Caret(before, source.text().substring(start, offset), source.range(start, end)));
    }

    /** Whether a word has a closing quote of its own, and not the opening quote of the next name. */
    private static boolean isClosed(Source source, Word word) {
        String restOfLine =
                source.text().substring(word.end()).lines().findFirst().orElse("");
        return word.token().isQuoted()
                && restOfLine.chars().filter(character -> character == '"').count() % 2 == 0;
    }

    boolean isQuoted() {
        return typed.startsWith("\"");
    }

    boolean accepts(String word) {
        return word.regionMatches(true, 0, typed, 0, typed.length());
    }

    /** The statement so far, in a form that the parser reads to its end. */
    String statement() {
        return before.stream().map(word -> word.text() + " ").collect(Collectors.joining());
    }
}
