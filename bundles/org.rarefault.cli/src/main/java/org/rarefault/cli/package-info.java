/** The command line: a thin shell over {@link org.rarefault.analysis.Model}. */
@NonNullByDefault
package org.rarefault.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
