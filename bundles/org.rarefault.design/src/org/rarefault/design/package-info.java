/** The Sirius viewpoint. */
@NonNullByDefault
package org.rarefault.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
