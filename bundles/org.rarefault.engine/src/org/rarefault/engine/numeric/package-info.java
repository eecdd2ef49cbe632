/** Linear algebra on Markov chains that never subtracts, so that tiny values keep their digits. */
@NonNullByDefault
package org.rarefault.engine.numeric;

import org.eclipse.jdt.annotation.NonNullByDefault;
