/** A .dft file as an EMF resource. */
@NonNullByDefault
package org.rarefault.dft.resource;

import org.eclipse.jdt.annotation.NonNullByDefault;
