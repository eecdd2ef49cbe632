/** Stochastic processes, and the estimators and solvers that work on them. */
@NonNullByDefault
package org.rarefault.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
