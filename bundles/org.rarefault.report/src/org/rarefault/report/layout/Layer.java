package org.rarefault.report.layout;

/** A part of a drawing that can be switched off. */
public enum Layer {
    /** Dependencies, restrictions, and what only they refer to. */
    DEPENDENCIES,
    /** Inspections, replacements, crews, and what only they refer to. */
    MAINTENANCE
}
