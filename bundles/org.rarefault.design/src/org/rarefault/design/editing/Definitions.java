package org.rarefault.design.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Declaration;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTreePackage.Literals;
import org.rarefault.model.Network;
import org.rarefault.model.Parameter;
import org.rarefault.model.VotingGate;

/** Changes what a declaration says between its name and its children; see {@link Notation#definition}. */
public final class Definitions {
    private Definitions() {}

    public static void define(Declaration declaration, String definition) {
        if (definition.strip().equals(Notation.definition(declaration))) {
            return;
        }
        Declaration wanted = Snippets.read(
                Trees.of(declaration),
                declaration instanceof Parameter
                        ? "param " + declaration.getName() + (definition.isBlank() ? "" : " = " + definition)
                        : Notation.quoted(declaration) + " " + definition);
        if (wanted.eClass() != declaration.eClass()) {
            throw new Refusal(
                    "That is another kind of element. Change the kind in the text editor; the layout is kept.");
        }
        if (wanted instanceof VotingGate vote && vote.getTotal() != null) {
            int inputs = ((VotingGate) declaration).getChildren().size();
            if (vote.getTotal() != inputs) {
                throw new Refusal("N must be the number of inputs, which is " + inputs + ".");
            }
        }
        if (wanted instanceof Network network) {
            List<Element> members = Connections.targets((Network) declaration);
            Connections.targets(network).stream()
                    .filter(member -> !members.contains(member))
                    .forEach(member -> Connections.requireConnectable((Network) declaration, member));
        }
        for (EStructuralFeature feature : wanted.eClass().getEAllStructuralFeatures()) {
            if (feature != Literals.COMPOSITE__CHILDREN) {
                copy(wanted, declaration, feature);
            }
        }
    }

    /** Parts that are equal stay in place, and so keep their spelling in the file. */
    private static void copy(EObject from, EObject to, EStructuralFeature feature) {
        Object wanted = from.eGet(feature);
        Object old = to.eGet(feature);
        if (wanted instanceof List<?> parts && old instanceof List<?> oldParts) {
            List<Object> spare = new ArrayList<>(oldParts);
            List<Object> merged = new ArrayList<>();
            for (Object part : parts) {
                Object kept = spare.stream()
                        .filter(candidate -> same(candidate, part))
                        .findFirst()
                        .orElse(Objects.requireNonNull(part));
                spare.remove(kept);
                merged.add(kept);
            }
            to.eSet(feature, merged);
        } else if (!same(old, wanted)) {
            to.eSet(feature, wanted);
        }
    }

    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return Objects.equals(one, other)
                || one instanceof EObject first && other instanceof EObject second && EcoreUtil.equals(first, second);
    }

    /** The value of the attribute with this keyword, such as {@code 2*wear} or {@code ~uniform(1, 2)}; else empty. */
    public static String attribute(BasicEvent event, String keyword) {
        return event.getAttributes().stream()
                .filter(attribute -> Notation.keyword(attribute).equals(keyword))
                .map(Notation::value)
                .findFirst()
                .orElse("");
    }

    /** An empty value removes the attribute. */
    public static void setAttribute(BasicEvent event, String keyword, String value) {
        List<String> attributes = new ArrayList<>(
                event.getAttributes().stream().map(Notation::attribute).toList());
        int index =
                event.getAttributes().stream().map(Notation::keyword).toList().indexOf(keyword);
        if (index >= 0) {
            attributes.remove(index);
        }
        if (!value.isBlank()) {
            String text = keyword + (value.strip().startsWith("~") ? "" : "=") + value;
            if (!(Snippets.read(Trees.of(event), Notation.quoted(event) + " " + text) instanceof BasicEvent read)
                    || read.getAttributes().size() != 1) {
                throw new Refusal("Enter one value for " + keyword + ".");
            }
            // Written afresh, lest a comment in the value hide the attributes after it.
            attributes.add(
                    index < 0 ? attributes.size() : index,
                    Notation.attribute(read.getAttributes().get(0)));
        }
        define(event, String.join(" ", attributes));
    }
}
