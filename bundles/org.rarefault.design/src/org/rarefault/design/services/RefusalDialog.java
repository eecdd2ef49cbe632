package org.rarefault.design.services;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Says why a tool did nothing. */
final class RefusalDialog {
    private RefusalDialog() {}

    /** Later, because a tool runs inside a transaction. */
    static void show(String reason) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench
                .getDisplay()
                .asyncExec(() -> MessageDialog.openInformation(
                        workbench.getModalDialogShellProvider().getShell(), "Nothing Was Changed", reason));
    }
}
