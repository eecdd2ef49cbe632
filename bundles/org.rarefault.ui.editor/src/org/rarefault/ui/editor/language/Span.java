package org.rarefault.ui.editor.language;

/** A stretch of text. */
public record Span(int offset, int length) {
    public int end() {
        return offset + length;
    }

    public boolean touches(int position) {
        return offset <= position && position <= end();
    }
}
