package org.rarefault.dft.syntax;

import java.util.OptionalInt;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.rarefault.dft.parser.antlr.lexer.InternalDftLexer;

/**
 * Ends an expression that is too large with a token that no rule accepts. The parser, the serialiser and EMF all
 * recurse over expressions, and would run out of stack.
 */
public class BoundedLexer extends InternalDftLexer {
    public static final int MAX_STATEMENTS = 500_000;

    static final int MAX_OPERATORS = 200;

    private int operators;
    private int depth;

    /** Where the first statement beyond the limit ends. This takes a small part of the time and memory of parsing. */
    public static OptionalInt excessStatement(String text) {
        if (text.chars().filter(character -> character == ';').count() > MAX_STATEMENTS) {
            BoundedLexer lexer = new BoundedLexer();
            lexer.setCharStream(new ANTLRStringStream(text));
            int statements = 0;
            for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
                if (token.getType() == Semicolon && ++statements > MAX_STATEMENTS) {
                    return OptionalInt.of(((CommonToken) token).getStartIndex());
                }
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public Token nextToken() {
        Token token = super.nextToken();
        switch (token.getType()) {
            case Semicolon -> {
                operators = 0;
                depth = 0;
            }
            case EqualsSign, Comma, Tilde -> operators = depth > 0 ? operators : 0;
            case RightParenthesis -> depth = Math.max(0, depth - 1);
            case LeftParenthesis -> {
                depth++;
                count(token);
            }
            case PlusSign, HyphenMinus, Asterisk, Solidus -> count(token);
            default -> {
                // Other tokens add no depth.
            }
        }
        return token;
    }

    private void count(Token operator) {
        if (++operators > MAX_OPERATORS) {
            operator.setType(RULE_ANY_OTHER);
        }
    }
}
