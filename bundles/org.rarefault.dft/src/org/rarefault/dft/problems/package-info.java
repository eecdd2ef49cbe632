/** What can be wrong with a file, and the means to say where and why. */
@NonNullByDefault
package org.rarefault.dft.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
