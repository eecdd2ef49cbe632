package org.rarefault.design.sirius;

import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.rarefault.ui.results.latest.LatestResults;

/** Registers the viewpoint if Sirius is installed. Sirius starts this bundle when it first lists viewpoints. */
public class Activator implements BundleActivator {
    private static final String REGISTRY = "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";

    private final Runnable resultsChanged = Decorations::refreshLater;
    private Set<?> viewpoints = Set.of();

    @Override
    public void start(@Nullable BundleContext context) {
        if (Platform.getBundle("org.eclipse.sirius.diagram.ui") != null) {
            viewpoints = (Set<?>) Reflection.call(
                    registry(), "registerFromPlugin", "org.rarefault.design/description/rarefault.odesign");
            LatestResults.addListener(resultsChanged);
        }
    }

    @Override
    public void stop(@Nullable BundleContext context) {
        for (Object viewpoint : viewpoints) {
            LatestResults.removeListener(resultsChanged);
            Reflection.callNullable(registry(), "disposeFromPlugin", Objects.requireNonNull(viewpoint));
        }
        viewpoints = Set.of();
    }

    private static Object registry() {
        return Reflection.call(Reflection.type("org.eclipse.sirius", REGISTRY), "getInstance");
    }
}
