/** The results view. */
@NonNullByDefault
package org.rarefault.ui.results.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
