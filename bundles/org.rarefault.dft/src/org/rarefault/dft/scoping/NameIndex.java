package org.rarefault.dft.scoping;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreePackage.Literals;
import org.rarefault.model.Parameter;
import org.rarefault.model.Statement;

/** The declarations of a tree by name, in their order. Of two with one name the first counts. */
public final class NameIndex {
    private final Map<String, Declaration> elements = new LinkedHashMap<>();
    private final Map<String, Declaration> parameters = new LinkedHashMap<>();

    public NameIndex(FaultTree tree) {
        for (Statement statement : tree.getStatements()) {
            if (statement instanceof Declaration declaration && declaration.getName() != null) {
                spaceOf(declaration).putIfAbsent(declaration.getName(), declaration);
            }
        }
    }

    public static boolean namesParameter(EReference reference) {
        return reference.getEReferenceType() == Literals.PARAMETER;
    }

    public Map<String, Declaration> elements() {
        return elements;
    }

    public Map<String, Declaration> parameters() {
        return parameters;
    }

    /** The name space that a declaration belongs to. */
    public Map<String, Declaration> spaceOf(Declaration declaration) {
        return declaration instanceof Parameter ? parameters : elements;
    }

    /** The name space that a reference looks in. */
    public Map<String, Declaration> visibleTo(EReference reference) {
        return namesParameter(reference) ? parameters : elements;
    }
}
