/** What diagrams may show of the results. */
@NonNullByDefault
package org.rarefault.ui.results.latest;

import org.eclipse.jdt.annotation.NonNullByDefault;
