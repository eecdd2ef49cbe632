/** What the expressions of the viewpoint call. Sirius offers each public method on its first argument. */
@NonNullByDefault
package org.rarefault.design.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
