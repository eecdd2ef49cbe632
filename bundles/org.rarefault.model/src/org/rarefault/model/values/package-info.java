/** The values of a model's expressions. */
@NonNullByDefault
package org.rarefault.model.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
