/** From the EMF model to a {@link org.rarefault.translation.tree.Tree}. */
@NonNullByDefault
package org.rarefault.translation.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
