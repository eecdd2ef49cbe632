package org.rarefault.report.layout;

import org.rarefault.model.Element;

/**
 * A line from an element down to one that it lists.
 *
 * @param outlet the index of the source's outlet that it starts at
 */
record Connection(Element source, int outlet, Element target, Role role) {
    /** What the target is to the source. */
    enum Role {
        INPUT,
        TRIGGER,
        DEPENDENT,
        /** The child of a restriction, or a constraint that a gate lists and skips. */
        CONSTRAINT
    }
}
