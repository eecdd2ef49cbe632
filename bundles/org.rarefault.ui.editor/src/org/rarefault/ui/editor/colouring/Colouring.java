package org.rarefault.ui.editor.colouring;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.rarefault.ui.editor.documents.Follower;
import org.rarefault.ui.editor.language.Snapshot;

/** Repaints when the language has looked at the text again, and when the theme changes. */
public class Colouring extends PresentationReconciler {
    private static final long PAUSE_MILLIS = 100;

    private final Painter painter = new Painter();
    private Runnable release = () -> {};

    public Colouring() {
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        super.install(viewer);
        Follower<List<Snapshot.Colour>> follower = new Follower<>(
                viewer,
                PAUSE_MILLIS,
                (document, snapshot) -> snapshot.colours(),
                colours -> painter.update(colours)
                        .ifPresent(changed -> ((ITextViewerExtension2) viewer)
                                .invalidateTextPresentation(changed.offset(), changed.length())));
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        IPropertyChangeListener repaint = event -> {
            if (event.getProperty().startsWith(Painter.COLOUR_PREFIX)
                    || IThemeManager.CHANGE_CURRENT_THEME.equals(event.getProperty())) {
                viewer.invalidateTextPresentation();
            }
        };
        themes.addPropertyChangeListener(repaint);
        follower.start();
        release = () -> {
            follower.stop();
            themes.removePropertyChangeListener(repaint);
        };
    }

    @Override
    public void uninstall() {
        release.run();
        super.uninstall();
        painter.setDocument(null);
    }
}
