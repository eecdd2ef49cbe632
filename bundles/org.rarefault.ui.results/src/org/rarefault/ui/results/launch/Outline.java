package org.rarefault.ui.results.launch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.rarefault.analysis.Request;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.workspace.ModelFile;

/** What a model offers to its options: elements to take as the target, and parameters to set. */
record Outline(String path, boolean parsed, List<String> elements, Map<String, OptionalDouble> parameters) {
    /** Too slow for the UI thread. A file that cannot be read counts as one that does not parse. */
    static Outline of(IFile file) {
        String path = file.getFullPath().toString();
        try {
            ModelFile model = new ModelFile(file);
            return new Outline(path, model.isParsed(), model.elementNames(), model.parameters());
        } catch (CoreException | IOException unreadable) {
            return new Outline(path, false, List.of(), Map.of());
        }
    }

    /** Why valid settings do not fit this model. */
    Optional<String> error(Settings settings) {
        if (!parsed) {
            return Optional.empty();
        }
        Request request = settings.toRequest();
        return request.target()
                .filter(target -> !elements.contains(target))
                .map(target -> "Target: the model has no element \"" + target + "\".")
                .or(() -> request.parameters().keySet().stream()
                        .filter(name -> !parameters.containsKey(name))
                        .findFirst()
                        .map(name -> "Parameter " + name + ": the model has none of that name; clear its value."));
    }

    Optional<String> warning(Settings settings) {
        if (!parsed) {
            return Optional.of("The saved model has errors, so its elements and parameters are not known.");
        }
        // A value may be missing only because it depends on one that the settings give.
        return parameters.keySet().stream()
                .filter(name ->
                        parameters.get(name).isEmpty() && settings.parameters().isEmpty())
                .findFirst()
                .map(name -> "Parameter " + name + " has no value in the model.");
    }
}
