package org.rarefault.ui.editor.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Gives a project the builder that checks its models. */
public class ModelNature implements IProjectNature {
    static final String ID = "org.rarefault.ui.editor.nature";

    private @Nullable IProject project;

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        Objects.requireNonNull(project).deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    private void setBuilder(boolean present) throws CoreException {
        IProject owner = Objects.requireNonNull(project);
        IProjectDescription description = owner.getDescription();
        List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
        builders.removeIf(builder -> ModelBuilder.ID.equals(builder.getBuilderName()));
        if (present) {
            ICommand builder = description.newCommand();
            builder.setBuilderName(ModelBuilder.ID);
            builders.add(builder);
        }
        description.setBuildSpec(builders.toArray(new ICommand[0]));
        owner.setDescription(description, null);
    }

    @Override
    public @Nullable IProject getProject() {
        return project;
    }

    @Override
    public void setProject(@Nullable IProject owner) {
        project = owner;
    }
}
