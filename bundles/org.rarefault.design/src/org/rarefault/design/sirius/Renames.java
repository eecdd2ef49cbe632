package org.rarefault.design.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.design.editing.Notation;
import org.rarefault.design.editing.Trees;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTree;

/**
 * Carries the layout through a rename in the text. A diagram addresses elements by name, so it has then lost one, and
 * lacks a node for another that has the same definition. Only the layout depends on that guess.
 */
final class Renames {
    private Renames() {}

    /** Reads Sirius's objects through EMF: each has a {@code target}, and a node's tooltip is the definition. */
    static void follow(EObject diagram, FaultTree tree) {
        Set<Declaration> undrawn = new LinkedHashSet<>(Trees.all(tree, Declaration.class));
        List<EObject> lost = new ArrayList<>();
        for (EObject view : diagram.eContents()) {
            if (get(view, "target") instanceof EObject target && target.eIsProxy()) {
                lost.add(view);
            } else {
                undrawn.remove(get(view, "target"));
            }
        }
        Map<URI, Declaration> successors = new HashMap<>();
        for (EObject view : lost) {
            if (view.eClass().getEStructuralFeature("sourceNode") == null) {
                undrawn.stream()
                        .filter(candidate -> Notation.definition(candidate).equals(get(view, "tooltipText")))
                        .findFirst()
                        .ifPresent(successor -> {
                            undrawn.remove(successor);
                            successors.put(address(view), successor);
                        });
            }
        }
        for (EObject view : lost) {
            Declaration successor = successors.get(address(view));
            if (successor != null) {
                view.eSet(view.eClass().getEStructuralFeature("target"), successor);
                view.eSet(view.eClass().getEStructuralFeature("semanticElements"), List.of(successor));
            }
        }
    }

    private static URI address(EObject view) {
        return EcoreUtil.getURI((EObject) get(view, "target"));
    }

    private static @Nullable Object get(EObject view, String name) {
        EStructuralFeature feature = view.eClass().getEStructuralFeature(name);
        return feature == null ? null : view.eGet(feature);
    }
}
