/** Runs through a Markov process under a change of measure, for every measure and any method. */
@NonNullByDefault
package org.rarefault.engine.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
