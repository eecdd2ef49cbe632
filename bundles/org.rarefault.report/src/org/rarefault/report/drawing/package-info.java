/** A finished picture that knows nothing of models, and its SVG form. */
@NonNullByDefault
package org.rarefault.report.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
