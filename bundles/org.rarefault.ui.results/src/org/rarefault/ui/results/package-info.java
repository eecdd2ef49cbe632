/** Runs analyses and shows their results. */
@NonNullByDefault
package org.rarefault.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
