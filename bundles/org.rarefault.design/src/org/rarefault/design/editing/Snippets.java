package org.rarefault.design.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rarefault.dft.DftFile;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.dft.syntax.TreeReader;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTree;
import org.rarefault.model.Statement;

/** Reads what a user types with the language's own parser. */
final class Snippets {
    private Snippets() {}

    /** A new declaration that is not in the tree, but refers to the tree's elements and parameters. */
    static Declaration read(FaultTree tree, String statement) {
        NameIndex names = new NameIndex(tree);
        StringBuilder text = new StringBuilder();
        names.parameters()
                .keySet()
                .forEach(name -> text.append("param ").append(name).append(";\n"));
        names.elements()
                .keySet()
                .forEach(name -> text.append(Notation.quote(name)).append(" or;\n"));
        List<Statement> statements = parse(text + statement).getStatements();
        int known = names.parameters().size() + names.elements().size();
        if (statements.size() != known + 1 || !(statements.get(known) instanceof Declaration declaration)) {
            throw new Refusal("Enter one definition, without a semicolon.");
        }
        List<EObject> parts = new ArrayList<>(List.of(declaration));
        declaration.eAllContents().forEachRemaining(parts::add);
        for (EObject part : parts) {
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (!reference.isContainment() && part.eIsSet(reference)) {
                    relink(part, reference, names);
                }
            }
        }
        // A copy is rid of this text, whose spacing would else be written into the file.
        return EcoreUtil.copy(declaration);
    }

    private static void relink(EObject part, EReference reference, NameIndex names) {
        if (!(part.eGet(reference, false) instanceof Declaration stub)) {
            throw new Refusal("Leave out the inputs here, and connect them in the diagram.");
        }
        Declaration declared = names.visibleTo(reference).get(stub.getName());
        if (declared == null) {
            INode node = NodeModelUtils.findNodesForFeature(part, reference).get(0);
            throw new Refusal("There is no " + (NameIndex.namesParameter(reference) ? "parameter " : "element ")
                    + Notation.quote(TreeReader.nameAt(node)) + ".");
        }
        part.eSet(reference, declared);
    }

    static FaultTree parse(String text) {
        DftFile file = DftFile.parse("", text + "\n;");
        if (!file.isParsed()) {
            throw new Refusal("This cannot be read: "
                    + file.problems(Map.of(), Optional.empty(), false).get(0).message());
        }
        return file.tree();
    }
}
