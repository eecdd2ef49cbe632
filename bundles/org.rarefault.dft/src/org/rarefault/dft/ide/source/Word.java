package org.rarefault.dft.ide.source;

import java.util.List;
import org.rarefault.dft.parser.antlr.lexer.InternalDftLexer;
import org.rarefault.dft.syntax.DftValueConverters;
import org.rarefault.dft.syntax.Lexeme;

/** A token with its role. */
public record Word(Lexeme token, Role role) {
    public int offset() {
        return token.offset();
    }

    public int end() {
        return token.end();
    }

    public String text() {
        return token.text();
    }

    /** The name that the word spells, without quotes. */
    public String name() {
        return DftValueConverters.unquote(token.text());
    }

    /** Another name in the style of this word: with quotes if this has them, or if the name needs them. */
    public String respelt(String name) {
        return role.isParameter() || !token.isQuoted() && isIdentifier(name) ? name : DftValueConverters.quote(name);
    }

    /** A keyword can be a name too, but not in every place. */
    private static boolean isIdentifier(String name) {
        List<Lexeme> tokens = Lexeme.tokensOf(name);
        return tokens.size() == 1
                && tokens.get(0).type() == InternalDftLexer.RULE_ID
                && tokens.get(0).text().equals(name);
    }
}
