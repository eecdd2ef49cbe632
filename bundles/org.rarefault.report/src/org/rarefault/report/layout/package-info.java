/** Turns a model into a drawing. */
@NonNullByDefault
package org.rarefault.report.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
