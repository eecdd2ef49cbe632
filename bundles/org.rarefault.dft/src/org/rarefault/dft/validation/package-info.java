/** The rules that a well-formed text can still break. */
@NonNullByDefault
package org.rarefault.dft.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
