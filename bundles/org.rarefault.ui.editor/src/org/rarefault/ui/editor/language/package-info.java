/** The services of a language for one text, in offsets. Nothing here knows the workbench. */
@NonNullByDefault
package org.rarefault.ui.editor.language;

import org.eclipse.jdt.annotation.NonNullByDefault;
