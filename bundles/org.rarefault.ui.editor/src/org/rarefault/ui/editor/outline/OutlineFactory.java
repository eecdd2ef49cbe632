package org.rarefault.ui.editor.outline;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.rarefault.ui.editor.language.Language;

/** Gives an outline to a text editor that shows one of the languages. */
public class OutlineFactory implements IAdapterFactory {
    @Override
    @NonNullByDefault({})
    @SuppressWarnings("null") // The interface asks for null, which its free type variable cannot say.
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        if (type == IContentOutlinePage.class
                && adaptable instanceof ITextEditor editor
                && editor.getEditorInput() != null
                && Language.ofFile(editor.getEditorInput().getName()).isPresent()) {
            ITextViewer viewer = editor.getAdapter(ITextViewer.class);
            return viewer == null ? null : type.cast(new OutlinePage(editor, viewer));
        }
        return null;
    }

    @Override
    @NonNullByDefault({})
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
