package org.rarefault.ui.tests.wizards;

import static org.junit.Assert.assertTrue;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.rarefault.ui.tests.Workbench;

/** One of the wizards of File > New, open in its dialog. */
final class OpenWizard implements AutoCloseable {
    private final WizardDialog dialog;

    OpenWizard(String id, Object... selection) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
        dialog = new WizardDialog(Workbench.shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Workbench.dispatchEvents();
    }

    Shell shell() {
        return dialog.getShell();
    }

    /** Types into the text field with this index, counted from the top of the page. */
    void type(int field, String text) {
        fields(dialog.getCurrentPage().getControl()).toList().get(field).setText(text);
    }

    boolean canFinish() {
        return shell().getDefaultButton().isEnabled();
    }

    void finish() throws Exception {
        assertTrue(dialog.getErrorMessage(), canFinish());
        Shell shell = shell();
        shell.getDefaultButton().notifyListeners(SWT.Selection, null);
        Workbench.waitUntil("the wizard has closed", shell::isDisposed);
    }

    @Override
    public void close() {
        if (shell() != null) {
            dialog.close();
        }
    }

    private static Stream<Text> fields(Control control) {
        if (control instanceof Text text) {
            return Stream.of(text);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(OpenWizard::fields)
                : Stream.empty();
    }
}
