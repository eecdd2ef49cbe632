/** What the engine knows of a model: states, moves and hints about where failure lies. */
@NonNullByDefault
package org.rarefault.engine.process;

import org.eclipse.jdt.annotation.NonNullByDefault;
