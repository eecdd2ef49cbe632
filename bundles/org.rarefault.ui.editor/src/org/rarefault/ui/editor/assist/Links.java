package org.rarefault.ui.editor.assist;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rarefault.ui.editor.documents.Snapshots;
import org.rarefault.ui.editor.language.Language;
import org.rarefault.ui.editor.language.Snapshot;

/** Goes to a declaration, by F3 or Ctrl-click. */
public class Links extends AbstractHyperlinkDetector {
    /** The viewer wants its answer on the UI thread, which must not wait for a large file to be parsed. */
    private static final long PATIENCE_MILLIS = 1000;

    @Override
    @NonNullByDefault({})
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        if (editor == null || Language.ofFile(editor.getEditorInput().getName()).isEmpty()) {
            return null;
        }
        IDocument document = viewer.getDocument();
        Optional<Snapshot.Link> link = CompletableFuture.supplyAsync(
                        () -> Snapshots.of(document).flatMap(snapshot -> snapshot.link(region.getOffset())))
                .completeOnTimeout(Optional.empty(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        return link.isEmpty() ? null : new IHyperlink[] {new Hyperlink(editor, link.get())};
    }

    private record Hyperlink(ITextEditor editor, Snapshot.Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.origin().offset(), link.origin().length());
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public String getTypeLabel() {
            return getHyperlinkText();
        }

        @Override
        public void open() {
            editor.selectAndReveal(link.target().offset(), link.target().length());
        }
    }
}
