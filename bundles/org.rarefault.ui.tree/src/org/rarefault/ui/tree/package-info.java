/** The view that draws the tree being edited. */
@NonNullByDefault
package org.rarefault.ui.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
