/** Splits a tree into independent modules and the static logic between them. */
@NonNullByDefault
package org.rarefault.translation.modules;

import org.eclipse.jdt.annotation.NonNullByDefault;
