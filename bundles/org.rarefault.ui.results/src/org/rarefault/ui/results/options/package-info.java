/** The options of an analysis as users type them. Knows no Eclipse. */
@NonNullByDefault
package org.rarefault.ui.results.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
