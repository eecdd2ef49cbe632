/** The method {@code guided}: an approximation of the zero-variance measure from a model's own guide. */
@NonNullByDefault
package org.rarefault.engine.guided;

import org.eclipse.jdt.annotation.NonNullByDefault;
