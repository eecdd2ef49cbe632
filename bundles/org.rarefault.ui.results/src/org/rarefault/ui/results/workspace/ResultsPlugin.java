package org.rarefault.ui.results.workspace;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.BundleContext;

/** Loads the earlier runs when the bundle starts, and keeps them when it stops. */
@NonNullByDefault({})
public final class ResultsPlugin extends Plugin {
    public static final String ID = "org.rarefault.ui.results";
    public static final String VIEW = ID + ".view";

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        History.get().open(getStateLocation().append("runs.json").toPath());
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        History.get().close();
        super.stop(context);
    }

    /** An image in the bundle's folder of icons. */
    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Platform.getBundle(ID).getEntry("icons/" + name + ".svg"));
    }
}
