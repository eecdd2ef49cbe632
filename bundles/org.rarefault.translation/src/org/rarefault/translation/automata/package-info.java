/** One I/O-IMC for each kind of element. */
@NonNullByDefault
package org.rarefault.translation.automata;

import org.eclipse.jdt.annotation.NonNullByDefault;
