/** Algorithms on graphs and decision diagrams that know nothing of rates. */
@NonNullByDefault
package org.rarefault.engine.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
