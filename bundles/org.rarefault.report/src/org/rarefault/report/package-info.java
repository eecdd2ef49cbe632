/** Lays fault trees out and draws them. */
@NonNullByDefault
package org.rarefault.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
