package org.rarefault.ui.editor.assist;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.rarefault.ui.editor.language.Edit;
import org.rarefault.ui.editor.language.Markdown;
import org.rarefault.ui.editor.language.Snapshot;
import org.rarefault.ui.editor.language.Span;

/** A completion, which stays on offer while what is typed fits it. */
final class Proposal extends PlainProposal implements ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final ITextViewer viewer;
    private final CompletionItem item;
    private final Snippet snippet;
    private final int start;
    private final int replacedAfterCaret;
    private final int askedAt;
    private Point selection = new Point(0, 0);

    Proposal(ITextViewer viewer, Snapshot.Completion completion, int askedAt) {
        this.viewer = viewer;
        this.askedAt = askedAt;
        item = completion.item();
        Edit edit = completion.edit();
        snippet = item.getInsertTextFormat() == InsertTextFormat.Snippet
                ? Snippet.parse(edit.text())
                : new Snippet(edit.text(), List.of());
        start = edit.span().offset();
        replacedAfterCaret = edit.span().end() - askedAt;
    }

    @Override
    @NonNullByDefault({})
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        try {
            String typed = document.get(start, caret - start);
            // An empty start fits either spelling, such as a name with or without its quote.
            return Stream.of(
                            Objects.toString(item.getFilterText(), item.getLabel()),
                            snippet.fields().isEmpty() ? snippet.text() : "")
                    .anyMatch(spelling -> spelling.regionMatches(true, 0, typed, 0, typed.length()));
        } catch (BadLocationException caretBeforeStart) {
            return false;
        }
    }

    @Override
    public void apply(@Nullable IDocument document) {
        apply(viewer, '\0', SWT.NONE, askedAt);
    }

    @Override
    public void apply(@Nullable ITextViewer target, char trigger, int keys, int caret) {
        try {
            viewer.getDocument().replace(start, caret + replacedAfterCaret - start, snippet.text());
            selection = new Point(start + snippet.text().length(), 0);
            if (!snippet.fields().isEmpty()) {
                linkFields();
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void linkFields() throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        int stop = 0;
        for (List<Span> field : snippet.fields()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            for (Span span : field) {
                group.addPosition(new LinkedPosition(
                        viewer.getDocument(),
                        start + span.offset(),
                        span.length(),
                        group.isEmpty() ? stop++ : LinkedPositionGroup.NO_STOP));
            }
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
        fields.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
        fields.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        fields.enter();
        selection = new Point(
                fields.getSelectedRegion().getOffset(),
                fields.getSelectedRegion().getLength());
    }

    @Override
    public Point getSelection(@Nullable IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(item.getLabel());
        return item.getDetail() == null ? label : label.append("  " + item.getDetail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return item.getDocumentation() == null
                ? null
                : Markdown.toHtml(item.getDocumentation().map(plain -> plain, MarkupContent::getValue));
    }

    @Override
    public void selected(@Nullable ITextViewer target, boolean smartToggle) {
        // There is no preview.
    }

    @Override
    public void unselected(@Nullable ITextViewer target) {
        // There is no preview.
    }
}
