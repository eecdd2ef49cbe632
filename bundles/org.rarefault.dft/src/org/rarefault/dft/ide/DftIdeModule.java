package org.rarefault.dft.ide;

/** Where the editing services depart from Xtext's defaults. */
public class DftIdeModule extends AbstractDftIdeModule {}
