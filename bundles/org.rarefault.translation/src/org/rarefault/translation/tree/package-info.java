/** A fault tree as plain numbers, and what can be read off its structure. */
@NonNullByDefault
package org.rarefault.translation.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
