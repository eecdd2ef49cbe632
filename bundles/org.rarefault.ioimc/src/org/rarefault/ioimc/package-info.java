/** Input/output interactive Markov chains and their composition on the fly. */
@NonNullByDefault
package org.rarefault.ioimc;

import org.eclipse.jdt.annotation.NonNullByDefault;
