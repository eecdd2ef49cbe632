/** Bridges the services of xtext.ide into the generic editor, for each language of the extension point languages. */
@NonNullByDefault
package org.rarefault.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
