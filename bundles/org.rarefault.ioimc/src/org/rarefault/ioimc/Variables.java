package org.rarefault.ioimc;

/** Read access to the variables of all automata in one state. */
public interface Variables {
    int get(int automaton, int variable);
}
