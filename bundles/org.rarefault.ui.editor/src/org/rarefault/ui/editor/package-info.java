/** The text editor for fault trees. */
@NonNullByDefault
package org.rarefault.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
