package org.rarefault.ui.editor.language;

import java.util.List;
import org.eclipse.xtext.diagnostics.Severity;

/** What validation found. */
public record Problem(Span span, int line, Severity severity, String message, List<Fix> fixes) {
    /** A way to solve a problem. */
    public record Fix(String title, List<Edit> edits) {}

    public List<String> fixTitles() {
        return fixes.stream().map(Fix::title).toList();
    }
}
