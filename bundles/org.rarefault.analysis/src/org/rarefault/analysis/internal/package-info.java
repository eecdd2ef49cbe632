/** Chooses and runs the methods behind the public API. */
@NonNullByDefault
package org.rarefault.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
