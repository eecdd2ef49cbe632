/** Run As, the launch configuration, and the job that they start. */
@NonNullByDefault
package org.rarefault.ui.results.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
