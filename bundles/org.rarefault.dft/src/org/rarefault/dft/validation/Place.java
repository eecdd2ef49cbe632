package org.rarefault.dft.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.model.Composite;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTreePackage.Literals;

/**
 * A part of a model.
 *
 * @param feature null for the whole object
 * @param index the position in a list, and else 0
 */
public record Place(EObject object, @Nullable EStructuralFeature feature, int index) {
    /** A declaration is marked by its name, and anything else in full. */
    static Place of(EObject object) {
        return new Place(object, object instanceof Declaration ? Literals.DECLARATION__NAME : null, 0);
    }

    static Place of(EObject object, EStructuralFeature feature) {
        return new Place(object, feature, 0);
    }

    static Place child(Composite parent, int index) {
        return new Place(parent, Literals.COMPOSITE__CHILDREN, index);
    }
}
