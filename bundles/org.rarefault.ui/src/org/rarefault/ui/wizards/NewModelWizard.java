package org.rarefault.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Creates a small fault tree in an existing project. */
public final class NewModelWizard extends CreationWizard {
    public NewModelWizard() {
        super("New Fault Tree");
    }

    @Override
    public void addPages() {
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("file", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(Templates.read(Templates.starter()));
            }
        };
        page.setTitle("Fault Tree");
        page.setDescription("Create a small fault tree to start from.");
        page.setFileExtension("dft");
        page.setFileName("model.dft");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        // The page reports its own failure.
        IFile model = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (model == null) {
            return false;
        }
        open(model);
        return true;
    }
}
