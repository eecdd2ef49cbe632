package org.rarefault.dft.syntax;

/** A stretch of text that cannot be read, and why. */
public record SyntaxError(int offset, int length, String code, String message) {}
