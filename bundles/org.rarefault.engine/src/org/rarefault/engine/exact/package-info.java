/** Solves Markov chains on their whole state space, with bounds that cover truncation and rounding. */
@NonNullByDefault
package org.rarefault.engine.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
