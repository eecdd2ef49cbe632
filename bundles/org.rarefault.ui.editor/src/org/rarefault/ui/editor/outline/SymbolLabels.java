package org.rarefault.ui.editor.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.rarefault.ui.editor.language.Snapshot.Symbol;

/** A symbol's icon and name, and its detail in a fainter colour. */
final class SymbolLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources());

    @Override
    @NonNullByDefault({})
    public StyledString getStyledText(Object element) {
        Symbol symbol = (Symbol) element;
        return new StyledString(symbol.name()).append("  " + symbol.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    @NonNullByDefault({})
    public Image getImage(Object element) {
        String icon = switch (((Symbol) element).kind()) {
            case Operator -> "operator";
            case Event -> "event";
            case Module -> "module";
            case Constant -> "constant";
            default -> "statement";
        };
        return images.get(ResourceLocator.imageDescriptorFromBundle(SymbolLabels.class, "icons/" + icon + ".svg")
                .orElseThrow());
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
