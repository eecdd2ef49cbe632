package org.rarefault.dft.syntax;

import org.antlr.runtime.Token;
import org.rarefault.dft.parser.antlr.lexer.InternalDftLexer;

/**
 * Ends an expression that is too large with a token that no rule accepts. The parser, the serialiser and EMF all
 * recurse over expressions, and would run out of stack.
 */
public class BoundedLexer extends InternalDftLexer {
    static final int MAX_OPERATORS = 200;

    private int operators;
    private int depth;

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
