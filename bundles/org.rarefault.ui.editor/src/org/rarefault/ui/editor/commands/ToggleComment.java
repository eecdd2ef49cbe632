package org.rarefault.ui.editor.commands;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.rarefault.ui.editor.documents.Editing;
import org.rarefault.ui.editor.language.Edit;
import org.rarefault.ui.editor.language.Span;

/** Comments out the selected lines, or uncomments them if all are comments. Blank lines do not count. */
public class ToggleComment extends EditorCommand {
    @Override
    void run(Editing editing) {
        ITextSelection selection = editing.selection();
        editing.ask(
                "Commenting",
                snapshot -> snapshot.language().lineComment(),
                prefix -> prefix.ifPresent(found -> editing.apply(edits(editing.document(), selection, found))),
                editing::refuse);
    }

    private static List<Edit> edits(IDocument document, ITextSelection selection, String prefix) {
        List<Edit> add = new ArrayList<>();
        List<Edit> remove = new ArrayList<>();
        try {
            for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
                IRegion region = document.getLineInformation(number);
                String line = document.get(region.getOffset(), region.getLength());
                if (!line.isBlank()) {
                    add.add(new Edit(new Span(region.getOffset(), 0), prefix + " "));
                }
                String content = line.stripLeading();
                if (content.startsWith(prefix)) {
                    int length = prefix.length() + (content.startsWith(prefix + " ") ? 1 : 0);
                    remove.add(new Edit(new Span(region.getOffset() + line.length() - content.length(), length), ""));
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
        return remove.size() == add.size() ? remove : add;
    }
}
