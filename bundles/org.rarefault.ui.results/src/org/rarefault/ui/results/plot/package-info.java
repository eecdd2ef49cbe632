/** What a plot shows and where, without any drawing. Knows no Eclipse. */
@NonNullByDefault
package org.rarefault.ui.results.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
