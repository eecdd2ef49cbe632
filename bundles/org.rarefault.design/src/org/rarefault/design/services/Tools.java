package org.rarefault.design.services;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rarefault.design.editing.Connections;
import org.rarefault.design.editing.Declarations;
import org.rarefault.design.editing.Definitions;
import org.rarefault.design.editing.Refusal;
import org.rarefault.design.editing.Trees;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Declaration;
import org.rarefault.model.Element;
import org.rarefault.model.RepairCrew;

/** The edits. Each returns what the tool goes on with, and reports a refusal instead of throwing it into the log. */
public class Tools {
    private final Consumer<String> refusals;

    public Tools() {
        this(RefusalDialog::show);
    }

    public Tools(Consumer<String> refusals) {
        this.refusals = refusals;
    }

    public EObject createElement(EObject context, String stem, String definition) {
        return make(context, () -> Declarations.createElement(context, stem, definition));
    }

    public EObject createParameter(EObject context) {
        return make(context, () -> Declarations.createParameter(Trees.of(context)));
    }

    /** Sirius's own paste would declare a name twice. */
    public EObject paste(EObject context, Declaration copied) {
        return make(context, () -> Declarations.copy(Trees.of(context), copied));
    }

    public EObject rename(Declaration declaration, String name) {
        return edit(declaration, () -> Declarations.rename(declaration, name));
    }

    public EObject define(Declaration declaration, String definition) {
        return edit(declaration, () -> Definitions.define(declaration, definition));
    }

    /** Direct editing: a name, or else an equals sign and a definition. */
    public EObject editLabel(Declaration declaration, String text) {
        return text.startsWith("=") ? define(declaration, text.substring(1)) : rename(declaration, text);
    }

    public EObject setAttribute(BasicEvent event, String keyword, String value) {
        return edit(event, () -> Definitions.setAttribute(event, keyword, value));
    }

    public EObject makeTop(Element element) {
        return edit(element, () -> Declarations.makeTop(element));
    }

    public EObject deleteDeclaration(Declaration declaration) {
        EObject tree = EcoreUtil.getRootContainer(declaration);
        return edit(tree, () -> Declarations.delete(declaration));
    }

    public EObject connect(Element source, Element target) {
        return edit(source, () -> Connections.connect(source, target));
    }

    public EObject disconnect(Element source, Element target) {
        // Where an edge is deleted together with one of its ends, that may have gone first.
        return Connections.targets(source).contains(target) && source.eContainer() != null
                ? edit(source, () -> Connections.disconnect(source, target))
                : source;
    }

    public boolean canConnect(Element source, Element target) {
        try {
            Connections.requireConnectable(source, target);
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }

    public EObject moveTarget(Element source, Element old, Element target) {
        return edit(source, () -> Connections.moveTarget(source, old, target));
    }

    public EObject moveSource(Element old, Element source, Element target) {
        return edit(source, () -> Connections.moveSource(old, source, target));
    }

    public EObject reorder(Element source, Element target, String position) {
        String digits = position.strip();
        return edit(
                source,
                () -> Connections.reorder(source, target, digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0));
    }

    public EObject shift(Element source, Element target, Integer places) {
        return edit(source, () -> Connections.reorder(source, target, Connections.position(source, target) + places));
    }

    public EObject callWhen(RepairCrew crew, Element caller) {
        return edit(crew, () -> Connections.call(crew, caller));
    }

    public EObject callAlways(RepairCrew crew) {
        return crew.getWhen() == null || crew.eContainer() == null ? crew : edit(crew, () -> crew.setWhen(null));
    }

    private EObject edit(EObject context, Runnable change) {
        return make(context, () -> {
            change.run();
            return context;
        });
    }

    private EObject make(EObject context, Supplier<EObject> change) {
        try {
            Trees.requireEditable(Trees.of(context));
            return change.get();
        } catch (Refusal refusal) {
            refusals.accept(String.valueOf(refusal.getMessage()));
            return context;
        }
    }
}
