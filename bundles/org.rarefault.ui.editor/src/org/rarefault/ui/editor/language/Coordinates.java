package org.rarefault.ui.editor.language;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.ILineTracker;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Converts between offsets and the protocol's lines and characters. */
final class Coordinates {
    private final ILineTracker lines = new DefaultLineTracker();

    Coordinates(String text) {
        lines.set(text);
    }

    Position position(int offset) {
        try {
            int line = lines.getLineNumberOfOffset(offset);
            return new Position(line, offset - lines.getLineOffset(line));
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return new Span(start, offset(range.getEnd()) - start);
    }

    Edit edit(TextEdit edit) {
        return new Edit(span(edit.getRange()), edit.getNewText());
    }

    /** A text stands alone, so all the edits are to it. */
    List<Edit> edits(WorkspaceEdit change) {
        Stream<TextEdit> edits = change.getChanges().values().stream().flatMap(List::stream);
        return edits.map(this::edit).toList();
    }

    private int offset(Position position) {
        try {
            return lines.getLineOffset(position.getLine()) + position.getCharacter();
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
