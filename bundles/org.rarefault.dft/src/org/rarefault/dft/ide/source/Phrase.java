package org.rarefault.dft.ide.source;

import java.util.List;
import java.util.Optional;
import org.rarefault.model.Statement;

/**
 * The words of one statement; there is at least one.
 *
 * @param statement absent if the words have a syntax error, in which case their roles are guesses
 */
public record Phrase(List<Word> words, Optional<Statement> statement) {
    public Word first() {
        return words.get(0);
    }

    public Word last() {
        return words.get(words.size() - 1);
    }

    /** The name that the statement declares. */
    public Optional<Word> declared() {
        return words.stream()
                .limit(2)
                .filter(word -> word.role().isDeclaration())
                .findFirst();
    }

    /** The keyword after the name of a gate or module, as written: 2of3, or rbox with its policy. */
    public Optional<String> kind() {
        if (first().role() != Role.ELEMENT || words.size() < 2 || words.get(1).role() != Role.KEYWORD) {
            return Optional.empty();
        }
        Word kind = words.get(1);
        boolean goesOn = words.size() > 2
                && words.get(2).role() == Role.KEYWORD
                && !kind.token().is("network");
        String gap = kind.token().is("rbox") ? " " : "";
        return Optional.of(goesOn ? kind.text() + gap + words.get(2).text() : kind.text());
    }
}
