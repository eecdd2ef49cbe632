package org.rarefault.dft.resource;

import com.google.inject.Injector;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.IResourceFactory;
import org.rarefault.dft.ide.DftIdeSetup;

/** Lets any EMF client in Eclipse open a .dft file. */
public class DftResourceFactory implements Resource.Factory {
    private static final Supplier<Injector> INJECTOR =
            com.google.common.base.Suppliers.memoize(() -> new DftIdeSetup().createInjectorAndDoEMFRegistration());

    /** The services of the language, an editor's among them. The first call registers the language with EMF. */
    public static Injector injector() {
        return INJECTOR.get();
    }

    @Override
    public Resource createResource(@Nullable URI uri) {
        return injector().getInstance(IResourceFactory.class).createResource(uri);
    }
}
