/** The language with the services that an editor needs. */
@NonNullByDefault
package org.rarefault.dft.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
