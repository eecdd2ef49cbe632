/** Guesses, from the tree alone, of how much failure lies ahead of a state. */
@NonNullByDefault
package org.rarefault.translation.guide;

import org.eclipse.jdt.annotation.NonNullByDefault;
