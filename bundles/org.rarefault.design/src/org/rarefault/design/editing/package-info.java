/**
 * What the tools of a diagram do to a tree. Each edit is either refused before it changes anything, or can be saved.
 */
@NonNullByDefault
package org.rarefault.design.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
