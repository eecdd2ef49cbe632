/** Colours the text, in the colours of the current theme. */
@NonNullByDefault
package org.rarefault.ui.editor.colouring;

import org.eclipse.jdt.annotation.NonNullByDefault;
