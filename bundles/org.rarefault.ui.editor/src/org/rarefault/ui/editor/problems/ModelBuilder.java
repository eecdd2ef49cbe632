package org.rarefault.ui.editor.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.ui.editor.language.Language;

/** Checks the models that have changed. Each stands alone, so no other needs a second look. */
public class ModelBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.rarefault.ui.editor.builder";

    @Override
    @NonNullByDefault({})
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta changes = kind == FULL_BUILD ? null : getDelta(getProject());
        List<IResource> resources = new ArrayList<>();
        if (changes == null) {
            getProject().accept(resources::add);
        } else {
            changes.accept(change -> resources.add(change.getResource()));
        }
        SubMonitor progress = SubMonitor.convert(monitor, resources.size());
        for (IResource resource : resources) {
            progress.split(1);
            Optional<Language> language = Language.ofFile(resource.getName());
            if (resource instanceof IFile file && language.isPresent()) {
                Markers.renew(file, language.get());
            } else if (resource instanceof IFile && resource.exists()) {
                // A model that is renamed to something else brings its markers along.
                resource.deleteMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO);
            }
        }
        return new IProject[0];
    }

    @Override
    protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }
}
