package org.rarefault.design.editing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.rarefault.dft.DftFile;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.dft.syntax.DftValueConverters;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Declaration;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreeFactory;
import org.rarefault.model.Gate;
import org.rarefault.model.Parameter;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.Statement;
import org.rarefault.model.TopEvent;

/** Creates, renames and deletes elements and parameters. */
public final class Declarations {
    private Declarations() {}

    /**
     * Adds an element with a free name. It has no rates: validation asks for them, so that none is ever made up.
     *
     * @param context the tree, or an element that is to list the new one
     */
    public static Element createElement(EObject context, String stem, String definition) {
        FaultTree tree = Trees.of(context);
        String name = freeName(new NameIndex(tree).elements(), stem + " ");
        Element element = (Element) Snippets.read(tree, Notation.quote(name) + " " + definition);
        if (context instanceof Element parent) {
            Connections.connect(parent, element);
        }
        insert(tree, element);
        if (Connections.canFail(element)
                && Trees.all(tree, TopEvent.class).stream().allMatch(top -> top.getElement() == null)) {
            makeTop(element);
        }
        return element;
    }

    /** An element with the same definition, a free name and no children. */
    public static Element copy(FaultTree tree, Declaration original) {
        if (original instanceof Parameter) {
            throw new Refusal("A parameter cannot be pasted. Create a new one instead.");
        }
        Element copy =
                createElement(tree, Notation.name(original).replaceFirst(" \\d+$", ""), Notation.definition(original));
        Connections.recount(copy);
        return copy;
    }

    public static Parameter createParameter(FaultTree tree) {
        Parameter parameter = FaultTreeFactory.eINSTANCE.createParameter();
        parameter.setName(freeName(new NameIndex(tree).parameters(), "parameter"));
        insert(tree, parameter);
        return parameter;
    }

    private static String freeName(Map<String, Declaration> taken, String stem) {
        int number = 1;
        while (taken.containsKey(stem + number)) {
            number++;
        }
        return stem + number;
    }

    /** After the last of its family, where a reader looks for it. */
    private static void insert(FaultTree tree, Declaration declaration) {
        Class<?> family = Stream.of(Parameter.class, BasicEvent.class, Gate.class)
                .filter(type -> type.isInstance(declaration))
                .<Class<?>>map(type -> type)
                .findFirst()
                .orElse(Element.class);
        List<Statement> statements = tree.getStatements();
        List<?> peers = Trees.all(tree, family);
        statements.add(
                peers.isEmpty() ? statements.size() : statements.indexOf(peers.get(peers.size() - 1)) + 1, declaration);
    }

    public static boolean isTop(Element element) {
        return Trees.all(Trees.of(element), TopEvent.class).stream().anyMatch(top -> top.getElement() == element);
    }

    public static void makeTop(Element element) {
        if (!Connections.canFail(element)) {
            throw new Refusal(Notation.quoted(element) + " never fails, so it cannot be the top event.");
        }
        FaultTree tree = Trees.of(element);
        if (Trees.all(tree, TopEvent.class).isEmpty()) {
            tree.getStatements().add(0, FaultTreeFactory.eINSTANCE.createTopEvent());
        }
        Trees.all(tree, TopEvent.class).get(0).setElement(element);
    }

    public static void rename(Declaration declaration, String typed) {
        if (typed.isBlank() || typed.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("A name is some text on one line.");
        }
        // As it will be read back, which gives look-alike names one spelling.
        String name = DftValueConverters.unquote(Notation.quote(typed.strip()));
        if (declaration instanceof Parameter && !isParameterName(name)) {
            throw new Refusal(
                    "A parameter's name has letters, digits and _, starts with no digit, and is not reserved.");
        }
        Declaration holder =
                new NameIndex(Trees.of(declaration)).spaceOf(declaration).get(name);
        if (holder == null) {
            declaration.setName(name);
        } else if (holder != declaration) {
            throw new Refusal("The name " + Notation.quote(name) + " is taken.");
        }
    }

    private static boolean isParameterName(String name) {
        return DftFile.parse("", "param " + name + ";").parameterNames().equals(List.of(name));
    }

    /** Also takes it out of every statement that lists it. */
    public static void delete(Declaration declaration) {
        FaultTree tree = Trees.of(declaration);
        if (declaration instanceof Element element) {
            Connections.requireNoRepeats(element);
            List<Element> users = Trees.all(tree, Element.class).stream()
                    .filter(user -> user != element)
                    .toList();
            users.forEach(user -> Connections.requireRemovable(user, element));
            users.forEach(user -> Connections.disconnect(user, element));
            Trees.all(tree, RepairCrew.class).stream()
                    .filter(crew -> crew.getWhen() == element)
                    .forEach(crew -> crew.setWhen(null));
            Trees.all(tree, TopEvent.class).stream()
                    .filter(top -> top.getElement() == element)
                    .forEach(top -> top.setElement(null));
        } else {
            for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(declaration, tree)) {
                Declaration user = EcoreUtil2.getContainerOfType(use.getEObject(), Declaration.class);
                if (user != declaration) {
                    throw new Refusal(Notation.quoted(user) + " still uses this parameter.");
                }
            }
        }
        tree.getStatements().remove(declaration);
    }
}
