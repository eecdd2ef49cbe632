/** From bytes to a model, and what to tell the modeller where that fails. */
@NonNullByDefault
package org.rarefault.dft.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
