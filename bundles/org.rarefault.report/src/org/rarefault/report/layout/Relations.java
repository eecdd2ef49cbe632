package org.rarefault.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rarefault.dft.syntax.TreeReader;
import org.rarefault.model.Composite;
import org.rarefault.model.Dependency;
import org.rarefault.model.Dialect;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreeFactory;
import org.rarefault.model.FaultTreePackage.Literals;
import org.rarefault.model.Link;
import org.rarefault.model.Network;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.Restriction;
import org.rarefault.model.Sequence;
import org.rarefault.model.Statement;
import org.rarefault.model.TopEvent;
import org.rarefault.report.drawing.Drawing;

/** Who lists whom in a model that may have errors. A name without a declaration gets a stand-in. */
final class Relations {
    private final List<Element> elements = new ArrayList<>();
    private final Map<String, Element> byName = new LinkedHashMap<>();
    private final Map<Element, INode> standIns = new HashMap<>();
    private final Map<Element, List<Element>> children = new HashMap<>();
    private final Map<Element, List<Element>> parents = new HashMap<>();
    private final Map<Element, Element> callers = new HashMap<>();
    private final Set<Element> sequenceGates = new HashSet<>();
    private Optional<Element> top = Optional.empty();

    Relations(FaultTree tree, Dialect dialect) {
        for (Statement statement : tree.getStatements()) {
            if (statement instanceof Element element) {
                elements.add(element);
                byName.putIfAbsent(element.getName(), element);
            }
        }
        for (Statement statement : tree.getStatements()) {
            if (statement instanceof TopEvent && top.isEmpty()) {
                top = targets(statement, Literals.TOP_EVENT__ELEMENT).stream().findFirst();
            } else if (statement instanceof Element element) {
                connect(element);
            }
        }
        if (dialect == Dialect.DFTCALC) {
            elements.stream()
                    .filter(element -> element instanceof Sequence && isInput(element))
                    .forEach(sequenceGates::add);
        }
    }

    private void connect(Element element) {
        List<Element> listed = List.of();
        if (element instanceof Network network) {
            Set<Element> parts = new LinkedHashSet<>(targets(network, Literals.NETWORK__SOURCE));
            for (Link link : network.getLinks()) {
                parts.addAll(targets(link, Literals.LINK__LEFT));
                parts.addAll(targets(link, Literals.LINK__VIA));
                parts.addAll(targets(link, Literals.LINK__RIGHT));
            }
            parts.addAll(targets(network, Literals.NETWORK__TARGET));
            listed = List.copyOf(parts);
        } else if (element instanceof Composite) {
            listed = targets(element, Literals.COMPOSITE__CHILDREN);
        }
        children.put(element, listed);
        listed.forEach(child -> addParent(child, element));
        if (element instanceof RepairCrew) {
            for (Element caller : targets(element, Literals.REPAIR_CREW__WHEN)) {
                callers.put(element, caller);
                addParent(caller, element);
            }
        }
    }

    private void addParent(Element child, Element parent) {
        List<Element> known = parents.computeIfAbsent(child, key -> new ArrayList<>(2));
        if (known.isEmpty() || known.get(known.size() - 1) != parent) {
            known.add(parent);
        }
    }

    /** Goes by the text, since the model does not keep a name that it cannot resolve. */
    private List<Element> targets(EObject owner, EReference reference) {
        List<Element> targets = new ArrayList<>();
        for (INode node : NodeModelUtils.findNodesForFeature(owner, reference)) {
            targets.add(byName.computeIfAbsent(TreeReader.nameAt(node), name -> {
                Element standIn = FaultTreeFactory.eINSTANCE.createBasicEvent();
                standIn.setName(name);
                standIns.put(standIn, node);
                return standIn;
            }));
        }
        return targets;
    }

    private boolean isInput(Element element) {
        return isTop(element) || parents(element).stream().anyMatch(parent -> !(parent instanceof Dependency));
    }

    /** The declared elements in the order of the file. */
    List<Element> elements() {
        return elements;
    }

    Set<String> names() {
        return byName.keySet();
    }

    Optional<Element> named(String name) {
        return byName.containsKey(name) ? Optional.of(byName.get(name)) : Optional.empty();
    }

    Optional<Element> top() {
        return top;
    }

    boolean isTop(Element element) {
        return top.isPresent() && top.get() == element;
    }

    boolean isDeclared(Element element) {
        return !standIns.containsKey(element);
    }

    /** Whether it acts on its children and is no input, even where a gate lists it. */
    boolean isConstraint(Element element) {
        return element instanceof Dependency || element instanceof Restriction && !sequenceGates.contains(element);
    }

    List<Element> children(Element element) {
        return children.getOrDefault(element, List.of());
    }

    /** The element after a crew's {@code when}, if there is one. */
    List<Element> callers(Element module) {
        return callers.containsKey(module) ? List.of(callers.get(module)) : List.of();
    }

    /** All that name it, each once, in the order of the file. */
    List<Element> parents(Element element) {
        return parents.getOrDefault(element, List.of());
    }

    Drawing.Span statement(Element element) {
        return span(isDeclared(element) ? NodeModelUtils.getNode(element) : standIns.get(element));
    }

    Drawing.Span nameSpan(Element element) {
        return isDeclared(element)
                ? span(NodeModelUtils.findNodesForFeature(element, Literals.DECLARATION__NAME)
                        .get(0))
                : statement(element);
    }

    private static Drawing.Span span(INode node) {
        return new Drawing.Span(node.getOffset(), node.getEndOffset());
    }
}
