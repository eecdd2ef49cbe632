package org.rarefault.ui.wizards;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Creates Rarefault projects in the workspace. */
final class Projects {
    private static final String NATURE = "org.rarefault.ui.editor.nature";

    private Projects() {}

    /** The folder may already exist. Its files are then kept, and so are the natures of a project that was there. */
    static void create(IProject project, @Nullable URI location, Map<String, URL> files) throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        addNature(project);
        for (Map.Entry<String, URL> entry : files.entrySet()) {
            IFile file = project.getFile(entry.getKey());
            if (!file.exists()) {
                createFolders(file.getParent());
                file.create(new ByteArrayInputStream(Templates.read(entry.getValue())), false, null);
            }
        }
    }

    private static void addNature(IProject project) throws CoreException {
        IProjectDescription description = project.getDescription();
        Set<String> natures = new LinkedHashSet<>(Arrays.asList(description.getNatureIds()));
        natures.add(NATURE);
        description.setNatureIds(natures.toArray(new String[0]));
        project.setDescription(description, null);
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
