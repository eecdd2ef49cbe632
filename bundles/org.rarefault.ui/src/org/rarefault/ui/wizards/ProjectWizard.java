package org.rarefault.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Asks for a name and a place, and creates a project there that holds some files. */
abstract class ProjectWizard extends CreationWizard implements IExecutableExtension {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private @Nullable IConfigurationElement declaration;

    ProjectWizard(String title, String description, String projectName) {
        super("New " + title);
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(projectName);
    }

    /** The files of the project by their paths. The first model among them is opened. */
    abstract Map<String, URL> files();

    @Override
    public void setInitializationData(
            @Nullable IConfigurationElement element, @Nullable String property, @Nullable Object data) {
        declaration = element;
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        Map<String, URL> files = files();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(@Nullable IProgressMonitor monitor) throws CoreException {
                    Projects.create(project, location, files);
                }
            });
        } catch (InvocationTargetException e) {
            report("Cannot create the project " + project.getName(), e.getCause());
            return false;
        } catch (InterruptedException e) {
            return false;
        }
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        files.keySet().stream()
                .filter(path -> path.endsWith(".dft"))
                .findFirst()
                .ifPresent(path -> open(project.getFile(path)));
        return true;
    }
}
