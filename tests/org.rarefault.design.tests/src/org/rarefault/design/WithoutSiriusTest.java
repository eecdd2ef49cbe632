package org.rarefault.design;

import static org.junit.Assert.assertEquals;

import org.eclipse.core.runtime.Platform;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

public class WithoutSiriusTest {
    @Test
    public void theBundleStartsWithoutSirius() throws BundleException {
        Bundle design = Platform.getBundle("org.rarefault.design");
        design.start();
        assertEquals(Bundle.ACTIVE, design.getState());
    }
}
