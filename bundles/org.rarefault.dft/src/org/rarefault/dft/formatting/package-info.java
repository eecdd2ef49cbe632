/** The layout of a .dft file. */
@NonNullByDefault
package org.rarefault.dft.formatting;

import org.eclipse.jdt.annotation.NonNullByDefault;
