package org.rarefault.dft.syntax;

import java.util.Locale;
import org.rarefault.dft.parser.antlr.lexer.InternalDftLexer;

/** A token with its place. The type is a constant of the generated lexer. */
record Lexeme(int type, String text, int offset, boolean startsLine) {
    private static final int LONGEST_QUOTE = 40;

    int end() {
        return offset + text.length();
    }

    /** The text as keywords are compared. */
    String word() {
        return text.toLowerCase(Locale.ROOT);
    }

    boolean is(String keyword) {
        return text.equalsIgnoreCase(keyword);
    }

    boolean isNumber() {
        return type == InternalDftLexer.RULE_NUMBER;
    }

    boolean isQuoted() {
        return type == InternalDftLexer.RULE_STRING;
    }

    /** Whether no rule of the grammar accepts this token. */
    boolean isStray() {
        return type == InternalDftLexer.RULE_ANY_OTHER || type == 0;
    }

    boolean isReserved() {
        return Vocabulary.STATEMENTS.contains(word());
    }

    /** Whether this could be a name without quotes. */
    boolean isWord() {
        if (text.isEmpty() || isStray() || isQuoted() || isReserved()) {
            return false;
        }
        return type == InternalDftLexer.RULE_ID
                || type == InternalDftLexer.RULE_INSP_T
                || type == InternalDftLexer.RULE_REP_T
                || Character.isLetter(text.charAt(0)) && !text.contains("-");
    }

    boolean isName() {
        return isQuoted() || isWord();
    }

    /** The token as a message shows it. */
    String shown() {
        if (text.isEmpty()) {
            return "the end of the file";
        }
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return isQuoted() ? start : "'" + start.strip() + "'";
    }

    SyntaxError error(String code, String message) {
        return new SyntaxError(offset, text.length(), code, message);
    }
}
