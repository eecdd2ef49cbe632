/** Long measurements of the product, which are run on demand. */
@NonNullByDefault
package org.rarefault.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
