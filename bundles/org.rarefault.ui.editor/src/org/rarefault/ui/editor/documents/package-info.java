/** Reads open documents in the background, and changes them on the UI thread. */
@NonNullByDefault
package org.rarefault.ui.editor.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
