/** Runs Rarefault in an Eclipse installation that has no display. */
@NonNullByDefault
package org.rarefault.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
