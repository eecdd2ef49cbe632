/** Proposes what may stand at the caret. */
@NonNullByDefault
package org.rarefault.dft.ide.completion;

import org.eclipse.jdt.annotation.NonNullByDefault;
