package org.rarefault.ui.editor.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.contexts.IContextService;
import org.rarefault.ui.editor.documents.Editing;

/** Switches on the commands and their keys in an editor of ours. The generic editor has no other hook for it. */
public class KeyScope implements IReconciler {
    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        // The activation ends with the editor's site.
        Display.getCurrent()
                .asyncExec(() -> Editing.of(viewer)
                        .ifPresent(editing -> editing.editor()
                                .getSite()
                                .getService(IContextService.class)
                                .activateContext("org.rarefault.ui.editor.scope")));
    }

    @Override
    public void uninstall() {
        // Nothing is held.
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(@Nullable String contentType) {
        return null;
    }
}
