package org.rarefault.ui.editor.documents;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.rarefault.ui.editor.language.Edit;
import org.rarefault.ui.editor.language.Snapshot;
import org.rarefault.ui.editor.language.Span;

/** Changes the text of an editor for a command. */
public record Editing(ITextEditor editor) {
    /** Each edit notifies every listener of the document, so more than these are joined into one. */
    private static final int MOST_SEPARATE_EDITS = 300;

    /** The editor that shows a viewer; absent until it has been created in full. */
    public static Optional<Editing> of(ITextViewer viewer) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .map(reference -> Adapters.adapt(reference.getEditor(false), ITextEditor.class))
                .filter(editor -> editor != null && editor.getAdapter(ITextViewer.class) == viewer)
                .findFirst()
                .map(Editing::new);
    }

    public IDocument document() {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public ITextSelection selection() {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    /** Asks in the background. Nothing follows if the editor is closed meanwhile. */
    public <T> void ask(String task, Function<Snapshot, T> question, Consumer<T> answered, Consumer<String> refused) {
        Snapshots.ask(document(), task, question, whileOpen(answered), whileOpen(refused));
    }

    private <T> Consumer<T> whileOpen(Consumer<T> action) {
        return value -> {
            if (editor.getDocumentProvider() != null) {
                action.accept(value);
            }
        };
    }

    /** Says in the status line why a command did nothing. */
    public void refuse(String reason) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
    }

    /** Applies edits that do not overlap, as one step of undo. */
    public boolean apply(List<Edit> edits) {
        if (edits.isEmpty() || editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            return false;
        }
        List<Edit> ordered = edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span().offset()))
                .toList();
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        target.setRedraw(false);
        try {
            for (Edit edit : Lists.reverse(ordered.size() > MOST_SEPARATE_EDITS ? List.of(joined(ordered)) : ordered)) {
                document().replace(edit.span().offset(), edit.span().length(), edit.text());
            }
            return true;
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            target.setRedraw(true);
            target.endCompoundChange();
        }
    }

    private Edit joined(List<Edit> ordered) {
        String text = document().get();
        StringBuilder joined = new StringBuilder();
        int start = ordered.get(0).span().offset();
        int end = start;
        for (Edit edit : ordered) {
            joined.append(text, end, edit.span().offset()).append(edit.text());
            end = edit.span().end();
        }
        return new Edit(new Span(start, end - start), joined.toString());
    }
}
