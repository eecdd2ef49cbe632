/** The language of .dft files. {@link org.rarefault.dft.DftFile} reads and checks one. */
@NonNullByDefault
package org.rarefault.dft;

import org.eclipse.jdt.annotation.NonNullByDefault;
