/** The perspective and the wizards. */
@NonNullByDefault
package org.rarefault.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
