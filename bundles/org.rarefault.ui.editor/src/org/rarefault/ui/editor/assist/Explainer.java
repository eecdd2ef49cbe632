package org.rarefault.ui.editor.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.rarefault.ui.editor.documents.Snapshots;
import org.rarefault.ui.editor.language.Markdown;

/** Shows the language's hover. The viewer asks for its text off the UI thread. */
public class Explainer implements ITextHover, ITextHoverExtension {
    @Override
    @NonNullByDefault({})
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        IDocument document = viewer.getDocument();
        String markdown = document == null
                ? ""
                : Snapshots.of(document)
                        .filter(snapshot ->
                                region.getOffset() <= snapshot.text().length())
                        .map(snapshot -> snapshot.hover(region.getOffset()))
                        .orElse("");
        return markdown.isEmpty() ? null : Markdown.toHtml(markdown);
    }

    /** The hover stays while the pointer is in these letters and digits. */
    @Override
    @NonNullByDefault({})
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        int start = offset;
        int end = offset;
        while (isInWord(viewer.getDocument(), end)) {
            end++;
        }
        while (end > offset && isInWord(viewer.getDocument(), start - 1)) {
            start--;
        }
        return new Region(start, end - start);
    }

    private static boolean isInWord(IDocument document, int offset) {
        try {
            return Character.isJavaIdentifierPart(document.getChar(offset));
        } catch (BadLocationException beyondText) {
            return false;
        }
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new DefaultInformationControl(shell, false);
    }
}
