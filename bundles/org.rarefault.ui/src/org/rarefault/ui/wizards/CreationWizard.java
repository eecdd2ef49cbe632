package org.rarefault.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A wizard that ends by opening the model that it has made. */
abstract class CreationWizard extends BasicNewResourceWizard {
    CreationWizard(String title) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
    }

    @Override
    protected void initializeDefaultPageImageDescriptor() {
        setDefaultPageImageDescriptor(Templates.banner());
    }

    final void open(IFile model) {
        selectAndReveal(model);
        IWorkbenchWindow window = getWorkbench().getActiveWorkbenchWindow();
        try {
            if (window != null) {
                IDE.openEditor(window.getActivePage(), model);
            }
        } catch (PartInitException e) {
            report("Cannot open " + model.getName(), e);
        }
    }

    static void report(String message, Throwable cause) {
        StatusManager.getManager().handle(Status.error(message, cause), StatusManager.SHOW | StatusManager.LOG);
    }
}
