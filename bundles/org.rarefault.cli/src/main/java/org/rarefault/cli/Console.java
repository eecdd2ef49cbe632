package org.rarefault.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * What a command sees of its process.
 *
 * @param errIsTerminal whether a progress bar may be drawn on {@code err}
 * @param interrupted whether the user has asked to stop
 */
record Console(PrintWriter out, PrintWriter err, boolean errIsTerminal, BooleanSupplier interrupted) {}
