/** The language server. Only the command lsp loads these classes. */
@NonNullByDefault
package org.rarefault.cli.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
