/**
 * Shows problems and applies their fixes. A file in the workspace has one set of markers, which the builder and the
 * editor both renew. Any other file has annotations in its editor.
 */
@NonNullByDefault
package org.rarefault.ui.editor.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
