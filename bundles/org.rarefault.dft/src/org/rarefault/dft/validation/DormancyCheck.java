package org.rarefault.dft.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rarefault.dft.problems.IssueCodes;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Dialect;
import org.rarefault.model.Element;
import org.rarefault.model.SpareGate;
import org.rarefault.model.SpareKind;

/** Warns where the dftcalc dialect makes a warm spare cold because it states no dormancy. */
record DormancyCheck(Structure structure, Findings findings) {
    void run() {
        if (structure.dialect() != Dialect.DFTCALC) {
            return;
        }
        List<Element> spares = new ArrayList<>();
        for (SpareGate gate : structure.all(SpareGate.class)) {
            List<Element> inputs = structure.inputs(gate);
            if (isWarm(gate) && !inputs.isEmpty()) {
                // A first input that is one event is in use whenever it works; the rest of a failed subtree is not.
                spares.addAll(inputs.subList(inputs.get(0) instanceof BasicEvent ? 1 : 0, inputs.size()));
            }
        }
        Set<Element> warm = Structure.reachable(
                spares,
                element -> element instanceof SpareGate gate && !isWarm(gate) ? List.of() : structure.inputs(element));
        for (BasicEvent event : structure.all(BasicEvent.class)) {
            if (warm.contains(event) && lacksDormancy(new Attributes(event))) {
                findings.warning(
                        Place.of(event),
                        IssueCodes.ABSENT_DORMANCY,
                        Findings.name(event) + " is a warm spare without dorm, so it cannot fail while dormant;"
                                + " write dorm=0 if that is meant");
            }
        }
    }

    private static boolean isWarm(SpareGate gate) {
        return gate.getKind() == SpareKind.WARM || gate.getKind() == SpareKind.PLAIN;
    }

    private static boolean lacksDormancy(Attributes attributes) {
        return attributes.hasAny("lambda", "rate", "mean") && !attributes.hasAny("dorm", "dorm~");
    }
}
