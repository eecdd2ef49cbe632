/** Turns models into automata and guides. */
@NonNullByDefault
package org.rarefault.translation;

import org.eclipse.jdt.annotation.NonNullByDefault;
