/** The public API of Rarefault. */
@NonNullByDefault
package org.rarefault.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
