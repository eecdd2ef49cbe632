/** Runs in files. Knows no Eclipse. */
@NonNullByDefault
package org.rarefault.ui.results.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
