package org.rarefault.ui.results.view;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Arranges the list, the account and the plots. A tall view has the list across its top. A low one, as under an editor,
 * gives its whole height to the plots, or to the account if there is nothing to plot.
 */
final class Panes {
    private static final int TALL = 400;

    private final SashForm whole;
    private final SashForm first;
    private final SashForm second;
    private Optional<Arrangement> shown = Optional.empty();

    private record Arrangement(boolean tall, boolean withPlots) {}

    Panes(Composite parent) {
        whole = new SashForm(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(whole);
        first = new SashForm(whole, SWT.VERTICAL);
        second = new SashForm(whole, SWT.HORIZONTAL);
    }

    /** The parent for the list. */
    Composite first() {
        return first;
    }

    /** The parent for the account and the plots. */
    Composite second() {
        return second;
    }

    /** Leaves the sashes where the user has put them, unless the arrangement changes. */
    void arrange(Control account, Control plots, boolean withPlots) {
        boolean tall = whole.getParent().getSize().y >= TALL;
        Optional<Arrangement> next = Optional.of(new Arrangement(tall, withPlots));
        if (next.equals(shown)) {
            return;
        }
        shown = next;
        second.setMaximizedControl(null);
        if (withPlots && !tall) {
            account.setParent(first);
            first.setWeights(1, 1);
        } else {
            account.setParent(second);
            account.moveAbove(plots);
            second.setWeights(2, 3);
        }
        second.setMaximizedControl(withPlots ? null : account);
        whole.setOrientation(tall ? SWT.VERTICAL : SWT.HORIZONTAL);
        whole.setWeights(withPlots && !tall ? 3 : 1, 2);
        whole.layout(true, true);
    }
}
