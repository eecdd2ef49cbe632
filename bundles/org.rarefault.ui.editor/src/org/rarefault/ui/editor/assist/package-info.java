/** Completion, hovers and links. */
@NonNullByDefault
package org.rarefault.ui.editor.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
