package org.rarefault.design.services;

import java.util.List;
import org.rarefault.design.editing.Connections;
import org.rarefault.design.editing.Declarations;
import org.rarefault.design.editing.Definitions;
import org.rarefault.design.editing.Notation;
import org.rarefault.design.editing.Trees;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Declaration;
import org.rarefault.model.Dependency;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTree;
import org.rarefault.model.Gate;
import org.rarefault.model.Network;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.Restriction;
import org.rarefault.model.ScheduledModule;
import org.rarefault.model.SpareGate;
import org.rarefault.model.VotingGate;

/** What diagrams, tables and property pages show of a tree. */
public class Labels {
    /** About as many characters as a line of a node's box holds. */
    private static final int LINE = 26;

    /** Sirius centres a label on its node. These empty lines lift it off the symbol and into the box. */
    private static final String ABOVE_SYMBOL = "\n ".repeat(4);

    /** The statements that are always drawn; the others belong to layers. */
    public List<Element> treeElements(FaultTree tree) {
        return Trees.all(tree, Element.class).stream()
                .filter(element ->
                        element instanceof BasicEvent || element instanceof Gate || element instanceof Network)
                .toList();
    }

    public List<Element> dependencies(FaultTree tree) {
        return Trees.all(tree, Element.class).stream()
                .filter(element -> element instanceof Dependency || element instanceof Restriction)
                .toList();
    }

    public List<Element> targets(Element source) {
        return Connections.targets(source);
    }

    public String role(Element source, Element target) {
        return Connections.role(source, target);
    }

    public int position(Element source, Element target) {
        return Connections.position(source, target);
    }

    public boolean isTop(Element element) {
        return Declarations.isTop(element);
    }

    public String definition(Declaration declaration) {
        return Notation.definition(declaration);
    }

    public String attribute(BasicEvent event, String keyword) {
        return Definitions.attribute(event, keyword);
    }

    /** The name, and below it as much of the definition as fits. */
    public String caption(Declaration declaration) {
        String detail = Notation.definition(declaration);
        if (declaration instanceof ScheduledModule || declaration instanceof Network) {
            // The symbol stands for the keyword.
            detail = detail.replaceFirst("^\\w+ ", "");
        }
        if (detail.length() > LINE) {
            // Between words, because half a number would be a wrong one.
            int end = detail.lastIndexOf(' ', LINE - 2);
            detail = end < 0 ? detail : detail.substring(0, end) + " …";
        }
        String text = Notation.name(declaration) + "\n" + detail;
        return declaration instanceof Element ? text + ABOVE_SYMBOL : text;
    }

    /** The name of the symbol's file. */
    public String symbol(Element element) {
        if (element instanceof BasicEvent) {
            return "basic-event";
        }
        if (element instanceof VotingGate) {
            return "voting";
        }
        if (element instanceof SpareGate) {
            return "spare";
        }
        return element instanceof RepairCrew
                ? "crew"
                : Notation.definition(element).split("[ =-]", 2)[0];
    }
}
