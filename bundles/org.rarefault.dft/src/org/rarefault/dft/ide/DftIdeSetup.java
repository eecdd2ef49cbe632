package org.rarefault.dft.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.rarefault.dft.DftRuntimeModule;
import org.rarefault.dft.DftStandaloneSetup;

/** Registers the language together with its editing services. */
public class DftIdeSetup extends DftStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new DftRuntimeModule(), new DftIdeModule()));
    }
}
