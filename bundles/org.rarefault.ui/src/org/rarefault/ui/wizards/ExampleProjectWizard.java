package org.rarefault.ui.wizards;

import java.net.URL;
import java.util.Map;

/** Creates a project with the example models. */
public final class ExampleProjectWizard extends ProjectWizard {
    public ExampleProjectWizard() {
        super("Rarefault Example Project", "Create a project that holds the example models.", "examples");
    }

    @Override
    Map<String, URL> files() {
        return Templates.examples();
    }
}
