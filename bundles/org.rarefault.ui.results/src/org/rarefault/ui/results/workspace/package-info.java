/** The runs and the model files of this workspace. */
@NonNullByDefault
package org.rarefault.ui.results.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
