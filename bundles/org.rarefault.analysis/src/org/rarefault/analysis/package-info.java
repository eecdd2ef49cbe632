/**
 * The public API of Rarefault: load a {@link org.rarefault.analysis.Model}, describe the question in a
 * {@link org.rarefault.analysis.Request}, and read the {@link org.rarefault.analysis.Report}.
 *
 * <p>No method takes or returns {@code null}. Later releases may add enum constants, record components, request
 * options and default methods. So give a {@code switch} a default branch, and read records through their accessors
 * and not through patterns. A record that gains a component keeps its earlier constructors.
 */
@NonNullByDefault
package org.rarefault.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
