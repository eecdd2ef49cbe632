/** Analyses that have been started, and what they found. Knows no Eclipse. */
@NonNullByDefault
package org.rarefault.ui.results.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
