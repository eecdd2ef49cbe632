/** What a name stands for. */
@NonNullByDefault
package org.rarefault.dft.scoping;

import org.eclipse.jdt.annotation.NonNullByDefault;
