package org.rarefault.ui.editor.language;

/** Text that takes the place of a span. */
public record Edit(Span span, String text) {}
