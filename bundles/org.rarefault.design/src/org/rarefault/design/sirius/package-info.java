/** The few calls into Sirius and GEF. They go by reflection, because neither is there when this bundle is built. */
@NonNullByDefault
package org.rarefault.design.sirius;

import org.eclipse.jdt.annotation.NonNullByDefault;
