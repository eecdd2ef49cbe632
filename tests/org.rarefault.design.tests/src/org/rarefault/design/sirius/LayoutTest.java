package org.rarefault.design.sirius;

import static org.junit.Assert.assertEquals;
import static org.rarefault.design.Document.STATION;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.Test;
import org.rarefault.design.Document;
import org.rarefault.design.editing.Notation;
import org.rarefault.design.editing.Trees;
import org.rarefault.model.Element;

/** A node keeps its place as long as it finds its element. A dynamic class stands in for Sirius's DNode. */
public class LayoutTest {
    private final Document file = new Document(STATION);
    private final EClass view = EcoreFactory.eINSTANCE.createEClass();
    private final EReference nodes = reference("ownedDiagramElements", -1);
    private final EReference target = reference("target", 1);
    private final EObject diagram;
    private final Map<String, EObject> nodeOf = new HashMap<>();

    public LayoutTest() {
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(view);
        nodes.setContainment(true);
        reference("semanticElements", -1);
        EAttribute tooltip = EcoreFactory.eINSTANCE.createEAttribute();
        tooltip.setName("tooltipText");
        tooltip.setEType(EcorePackage.Literals.ESTRING);
        view.getEStructuralFeatures().add(tooltip);
        diagram = EcoreUtil.create(view);
        for (Element element : Trees.all(file.tree(), Element.class)) {
            EObject node = EcoreUtil.create(view);
            node.eSet(target, element);
            node.eSet(tooltip, Notation.definition(element));
            nodeOf.put(element.getName(), node);
        }
        diagram.eSet(
                nodes,
                Trees.all(file.tree(), Element.class).stream()
                        .map(element -> nodeOf.get(element.getName()))
                        .toList());
        Resource diagrams = new org.eclipse.emf.ecore.resource.impl.ResourceImpl(URI.createURI("representations.aird"));
        diagrams.getContents().add(diagram);
        file.resource.getResourceSet().getResources().add(diagrams);
    }

    private EReference reference(String name, int upperBound) {
        EReference reference = EcoreFactory.eINSTANCE.createEReference();
        reference.setName(name);
        reference.setEType(EcorePackage.Literals.EOBJECT);
        reference.setUpperBound(upperBound);
        view.getEStructuralFeatures().add(reference);
        return reference;
    }

    /** The nodes that show another name than they did, once the file has this text. A lost one shows "?". */
    private Map<String, String> changesAfter(String text) {
        file.reload(text);
        Renames.follow(diagram, file.tree());
        Map<String, String> changes = new HashMap<>();
        nodeOf.forEach((name, node) -> {
            Element shown = (Element) node.eGet(target);
            if (shown.eIsProxy() || !name.equals(shown.getName())) {
                changes.put(name, shown.eIsProxy() ? "?" : shown.getName());
            }
        });
        return changes;
    }

    @Test
    public void nodesSurviveInsertedLinesAndAChangeOfKind() {
        assertEquals(Map.of(), changesAfter("\"First\" lambda=1.0E-5;\n" + STATION.replace("pand", "and")));
    }

    @Test
    public void nodesFollowARenameInTheDiagram() {
        file.tools.rename(file.get("Level"), "Height");
        assertEquals(Map.of("Level", "Height"), changesAfter(file.save()));
    }

    @Test
    public void nodesFollowRenamesInTheText() {
        assertEquals(
                Map.of("Level", "Height", "Flow", "Speed", "Surge", "Hammer"),
                changesAfter(STATION.replace("Level", "Height")
                        .replace("Flow", "Speed")
                        .replace("Surge", "Hammer")));
    }

    @Test
    public void anUnrelatedElementDoesNotInheritANode() {
        assertEquals(Map.of("Either", "?"), changesAfter(STATION.replace("\"Either\" mutex", "\"Other\" and")));
    }
}
