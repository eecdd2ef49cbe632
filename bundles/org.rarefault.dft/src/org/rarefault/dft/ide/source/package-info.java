/** The words of a text and what each stands for, whatever syntax errors the text has. */
@NonNullByDefault
package org.rarefault.dft.ide.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
