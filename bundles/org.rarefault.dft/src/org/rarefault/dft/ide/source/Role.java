package org.rarefault.dft.ide.source;

import org.eclipse.xtext.CrossReference;
import org.rarefault.model.FaultTreePackage.Literals;

/** What a word does in its statement. */
public enum Role {
    KEYWORD,
    ATTRIBUTE,
    NUMBER,
    TEXT,
    SIGN,
    ELEMENT,
    ELEMENT_USE,
    PARAMETER,
    PARAMETER_USE;

    /** The role of the name in a reference of the grammar. */
    public static Role usedBy(CrossReference reference) {
        return Literals.PARAMETER
                        .getName()
                        .equals(reference.getType().getClassifier().getName())
                ? PARAMETER_USE
                : ELEMENT_USE;
    }

    public boolean isDeclaration() {
        return this == ELEMENT || this == PARAMETER;
    }

    public boolean isParameter() {
        return this == PARAMETER || this == PARAMETER_USE;
    }

    public boolean isName() {
        return isParameter() || this == ELEMENT || this == ELEMENT_USE;
    }
}
