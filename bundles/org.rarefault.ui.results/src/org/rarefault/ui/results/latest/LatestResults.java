package org.rarefault.ui.results.latest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IPath;

/** The newest result for each element of each file, as a short text. Every method is quick, on any thread. */
public final class LatestResults {
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static volatile Map<IPath, Map<String, String>> labels = Map.of();

    private LatestResults() {}

    /**
     * A text such as "unavailability 1.7e-11" for the newest finished run that had this element as its target. It is
     * absent once the file has changed.
     */
    public static Optional<String> label(IPath workspacePath, String elementName) {
        Map<String, String> ofFile = labels.getOrDefault(workspacePath, Map.of());
        return ofFile.containsKey(elementName) ? Optional.of(ofFile.get(elementName)) : Optional.empty();
    }

    /** The listener is called, on any thread, when a label may have changed. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    static void publish(Map<IPath, Map<String, String>> next) {
        labels = Map.copyOf(next);
        LISTENERS.forEach(Runnable::run);
    }
}
