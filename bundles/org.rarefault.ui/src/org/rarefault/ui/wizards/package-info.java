/** The wizards that create projects and models. */
@NonNullByDefault
package org.rarefault.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
