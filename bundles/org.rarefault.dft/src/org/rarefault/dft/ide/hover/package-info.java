/** Explains the word under the pointer. */
@NonNullByDefault
package org.rarefault.dft.ide.hover;

import org.eclipse.jdt.annotation.NonNullByDefault;
