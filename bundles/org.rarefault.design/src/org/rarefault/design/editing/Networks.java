package org.rarefault.design.editing;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.rarefault.model.Element;
import org.rarefault.model.Network;

/** The members of a network, which are its terminals, the ends of its links, and what those run through. */
final class Networks {
    private Networks() {}

    private static Stream<EStructuralFeature.Setting> slots(Network network) {
        return Stream.<EObject>concat(Stream.of(network), network.getLinks().stream())
                .flatMap(part -> part.eClass().getEAllReferences().stream()
                        .filter(reference -> !reference.isContainment() && part.eIsSet(reference))
                        .map(((InternalEObject) part)::eSetting));
    }

    static Stream<Element> members(Network network) {
        return slots(network).map(slot -> (Element) slot.get(true));
    }

    static String role(Network network, Element member) {
        if (network.getSource() == member) {
            return "from";
        }
        if (network.getTarget() == member) {
            return "to";
        }
        return network.getLinks().stream().anyMatch(link -> link.getVia() == member) ? "via" : "";
    }

    static void addTerminal(Network network, Element terminal) {
        if (network.getSource() == null) {
            network.setSource(terminal);
        } else if (network.getTarget() == null) {
            network.setTarget(terminal);
        } else {
            throw new Refusal(
                    "This network has both terminals. Write its links in its definition: links \"a\"--\"b\" via \"c\"");
        }
    }

    static void replace(Network network, Element old, Element member) {
        slots(network).filter(slot -> slot.get(true) == old).toList().forEach(slot -> slot.set(member));
    }

    /** A link goes with what it runs through, as it could else never fail. */
    static void remove(Network network, Element member) {
        network.getLinks()
                .removeAll(network.getLinks().stream()
                        .filter(link -> link.eCrossReferences().contains(member))
                        .toList());
        slots(network).filter(slot -> slot.get(true) == member).toList().forEach(EStructuralFeature.Setting::unset);
    }
}
