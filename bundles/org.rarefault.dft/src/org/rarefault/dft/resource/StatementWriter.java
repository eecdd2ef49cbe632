package org.rarefault.dft.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.rarefault.dft.syntax.Lexeme;
import org.rarefault.model.FaultTree;
import org.rarefault.model.Statement;

/**
 * Writes an edited tree statement by statement, into the text that it was read from. Xtext's serialiser, given a whole
 * tree, loses the comments around whatever was deleted or moved.
 *
 * <p>A statement owns the comment lines directly above it and the comment at the end of its line; they move and vanish
 * with it. Comments that a blank line sets apart, and the head of the file, always stay.
 */
final class StatementWriter {
    private static final Pattern REST_OF_LINE =
            Pattern.compile("(?:[ \\t]++|/\\*[^\\r\\n]*?\\*/)*+(?://[^\\r\\n]*+)?(?:\\R|\\z)");
    private static final Pattern BLANK_LINE = Pattern.compile("(?m)^[ \\t]*+\\R");

    private final String source;
    private final String lineBreak;
    private final Function<Statement, String> serialiser;
    private final Map<EObject, Chunk> chunks = new HashMap<>();
    private final StringBuilder output = new StringBuilder();
    private String tail = "";

    /** The old text of a statement, with what comes before and after it. */
    private record Chunk(int start, int end, String before, String body, String after) {}

    private StatementWriter(String source, Function<Statement, String> serialiser) {
        this.source = source;
        this.serialiser = serialiser;
        lineBreak = source.contains("\r\n") ? "\r\n" : "\n";
    }

    /** The root is that of the text as it was read, which must have been free of syntax errors. */
    static String write(FaultTree tree, ICompositeNode root, Function<Statement, String> serialiser) {
        StatementWriter writer = new StatementWriter(root.getText(), serialiser);
        writer.split(tree, root);
        writer.append(tree);
        return writer.output.toString();
    }

    private void split(FaultTree tree, ICompositeNode root) {
        List<INode> nodes = new ArrayList<>();
        root.getChildren().forEach(nodes::add);
        nodes.removeIf(node -> !(statementIn(node) instanceof Statement));
        int position = nodes.isEmpty() ? source.length() : nodes.get(0).getOffset();
        output.append(source, 0, position);
        StringBuilder orphans = new StringBuilder();
        for (INode node : nodes) {
            Matcher rest = REST_OF_LINE.matcher(source).region(node.getEndOffset(), source.length());
            int end = rest.lookingAt() ? rest.end() : node.getEndOffset();
            String before = source.substring(position, node.getOffset());
            EObject statement = statementIn(node);
            if (statement != null && statement.eContainer() == tree) {
                chunks.put(
                        statement,
                        new Chunk(
                                position,
                                end,
                                orphans + before,
                                source.substring(node.getOffset(), node.getEndOffset()),
                                source.substring(node.getEndOffset(), end)));
                orphans.setLength(0);
            } else {
                orphans.append(setApart(before));
            }
            position = end;
        }
        tail = orphans + source.substring(position);
    }

    private static @Nullable EObject statementIn(INode node) {
        INode inner = node;
        while (!inner.hasDirectSemanticElement()
                && inner instanceof ICompositeNode composite
                && composite.hasChildren()) {
            inner = composite.getLastChild();
        }
        return inner.hasDirectSemanticElement() ? inner.getSemanticElement() : null;
    }

    /** The text up to its last blank line; all of it if that line may be within a comment. */
    private String setApart(String gap) {
        int end = 0;
        for (Matcher blank = BLANK_LINE.matcher(gap); blank.find(); ) {
            end = blank.end();
        }
        return end == 0 || gap.indexOf("*/", end) < 0 ? gap.substring(0, end) : gap.stripTrailing() + lineBreak;
    }

    private void append(FaultTree tree) {
        int position = -1;
        for (Statement statement : tree.getStatements()) {
            Chunk old = chunks.get(statement);
            boolean follows =
                    old != null && (old.start() == position || position == -1 && old.start() == output.length());
            if (!follows) {
                endLine();
            }
            if (old == null) {
                output.append(body(statement, "")).append(lineBreak);
            } else {
                output.append(old.before()).append(body(statement, old.body())).append(old.after());
            }
            position = old == null ? 0 : old.end();
        }
        if (position != source.length() - tail.length() && !tail.isEmpty()) {
            endLine();
        }
        output.append(tail);
    }

    /** A comment from within the old text that the serialiser drops goes on a line above. */
    private String body(Statement statement, String old) {
        String fresh = serialiser.apply(statement);
        List<Lexeme> tokens = Lexeme.tokensOf(fresh);
        if (texts(tokens).equals(texts(Lexeme.tokensOf(old)))) {
            return old;
        }
        String body = fresh.substring(
                tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
        List<String> lost = new ArrayList<>(texts(Lexeme.commentsOf(old)));
        texts(Lexeme.commentsOf(body)).forEach(lost::remove);
        return lost.stream().map(comment -> comment + lineBreak).collect(Collectors.joining()) + body;
    }

    private static List<String> texts(List<Lexeme> lexemes) {
        return lexemes.stream().map(Lexeme::text).toList();
    }

    private void endLine() {
        if (!output.isEmpty() && "\r\n".indexOf(output.charAt(output.length() - 1)) < 0) {
            output.append(lineBreak);
        }
    }
}
