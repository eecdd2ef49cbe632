package org.rarefault.ioimc;

/** One variable of one automaton of a network. */
public record Variable(int automaton, int index) {}
