package org.rarefault.ui.editor.outline;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.rarefault.ui.editor.documents.Follower;
import org.rarefault.ui.editor.language.Snapshot.Symbol;

/** Lists the symbols of the text. The caret and the selected entry follow each other. */
final class OutlinePage extends ContentOutlinePage {
    private static final long PAUSE_MILLIS = 400;

    private final ITextEditor editor;
    private final IPostSelectionProvider carets;
    private final Follower<List<Symbol>> follower;
    private final ISelectionChangedListener caretListener = event -> showCaret();
    private List<Symbol> symbols = List.of();
    private boolean following;

    OutlinePage(ITextEditor editor, ITextViewer viewer) {
        this.editor = editor;
        carets = (IPostSelectionProvider) viewer.getSelectionProvider();
        follower = new Follower<>(viewer, PAUSE_MILLIS, (document, snapshot) -> snapshot.outline(), this::show);
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL | SWT.VIRTUAL;
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Branches());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new SymbolLabels()));
        tree.addSelectionChangedListener(event -> {
            if (!following && event.getStructuredSelection().getFirstElement() instanceof Symbol symbol) {
                editor.selectAndReveal(
                        symbol.nameSpan().offset(), symbol.nameSpan().length());
            }
        });
        carets.addPostSelectionChangedListener(caretListener);
        follower.start();
    }

    private void show(List<Symbol> latest) {
        if (!latest.equals(symbols)) {
            symbols = latest;
            quietly(() -> getTreeViewer().setInput(latest));
        }
        showCaret();
    }

    private void showCaret() {
        if (carets.getSelection() instanceof ITextSelection caret) {
            List<Symbol> around = symbols.stream()
                    .filter(symbol -> symbol.whole().touches(caret.getOffset()))
                    .limit(1)
                    .toList();
            quietly(() -> getTreeViewer().setSelection(new StructuredSelection(around), true));
        }
    }

    /** Changes the tree without moving the caret. */
    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    @Override
    public void dispose() {
        follower.stop();
        carets.removePostSelectionChangedListener(caretListener);
        super.dispose();
    }

    @NonNullByDefault({})
    private static final class Branches extends ArrayContentProvider implements ITreeContentProvider {
        @Override
        public Object[] getChildren(Object parent) {
            return ((Symbol) parent).children().toArray();
        }

        @Override
        public boolean hasChildren(Object parent) {
            return !((Symbol) parent).children().isEmpty();
        }

        @Override
        public Object getParent(Object child) {
            return null;
        }
    }
}
