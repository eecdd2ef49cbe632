package org.rarefault.dft.ide;

import com.google.inject.Injector;
import java.util.function.Supplier;
import org.rarefault.dft.resource.DftResourceFactory;

/** Hands the language to the workbench's editor; plugin.xml names this class. */
public class DftServices implements Supplier<Injector> {
    @Override
    public Injector get() {
        return DftResourceFactory.injector();
    }
}
