/** The commands of the editor. */
@NonNullByDefault
package org.rarefault.ui.editor.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
