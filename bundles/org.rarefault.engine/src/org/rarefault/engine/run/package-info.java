/** Independent runs in parallel, and the intervals that they give. */
@NonNullByDefault
package org.rarefault.engine.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
