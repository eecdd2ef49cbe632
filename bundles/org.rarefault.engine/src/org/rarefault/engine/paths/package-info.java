/** The published changes of measure that rest on counting failures along paths. */
@NonNullByDefault
package org.rarefault.engine.paths;

import org.eclipse.jdt.annotation.NonNullByDefault;
