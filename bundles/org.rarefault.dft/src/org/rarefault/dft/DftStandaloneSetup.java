package org.rarefault.dft;

import com.google.inject.Injector;
import org.rarefault.model.FaultTreePackage;

/** Registers the language with EMF outside Eclipse. */
public class DftStandaloneSetup extends DftStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // The grammar refers to the model, which registers itself when it is first used.
        FaultTreePackage.eINSTANCE.eClass();
        return super.createInjectorAndDoEMFRegistration();
    }
}
