package org.rarefault.design.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTree;

/** Finds one's way in a tree. */
public final class Trees {
    private Trees() {}

    public static FaultTree of(EObject part) {
        if (EcoreUtil.getRootContainer(part) instanceof FaultTree tree) {
            return tree;
        }
        throw new Refusal("This element is no longer in the file.");
    }

    public static <T> List<T> all(FaultTree tree, Class<T> type) {
        return tree.getStatements().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Whether the text had syntax errors, so that the tree has gaps. */
    public static boolean hasGaps(FaultTree tree) {
        return tree.eResource() != null && !tree.eResource().getErrors().isEmpty();
    }

    /** Refuses a tree whose text could not be written again, or would then mean something else. */
    public static void requireEditable(FaultTree tree) {
        if (hasGaps(tree)) {
            throw new Refusal("The file has syntax errors. Correct them in the text editor first.");
        }
        NameIndex names = new NameIndex(tree);
        for (Declaration declaration : all(tree, Declaration.class)) {
            if (names.spaceOf(declaration).get(declaration.getName()) != declaration) {
                throw new Refusal(
                        Notation.quoted(declaration) + " is declared twice. Correct that in the text editor first.");
            }
        }
        if (!EcoreUtil.UnresolvedProxyCrossReferencer.find(tree).isEmpty()) {
            throw new Refusal("The file uses a name that it does not declare. Correct that in the text editor first.");
        }
    }
}
