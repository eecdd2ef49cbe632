package org.rarefault.ui.tests;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.rules.ExternalResource;

/** A JUnit rule: an empty project that lasts for one test, after which all editors are closed unsaved. */
public final class TestProject extends ExternalResource {
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("plant");

    public IProject project() {
        return project;
    }

    /** Creates a file, or replaces its text. */
    public IFile file(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        ByteArrayInputStream content = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        if (file.exists()) {
            file.setContents(content, true, false, null);
        } else {
            file.create(content, true, null);
        }
        return file;
    }

    @Override
    protected void before() throws CoreException {
        project.create(null);
        project.open(null);
    }

    @Override
    protected void after() {
        Workbench.page().closeAllEditors(false);
        Workbench.dispatchEvents();
        try {
            project.delete(true, true, null);
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }
}
