/** The page in the Outline view. */
@NonNullByDefault
package org.rarefault.ui.editor.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
