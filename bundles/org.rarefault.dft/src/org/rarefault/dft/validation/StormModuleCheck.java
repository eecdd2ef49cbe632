package org.rarefault.dft.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rarefault.dft.problems.IssueCodes;
import org.rarefault.model.Element;
import org.rarefault.model.Gate;
import org.rarefault.model.SpareGate;
import org.rarefault.model.TopEvent;

/**
 * Warns of a spare gate that Storm itself leaves dormant for ever, although the trigger above it is a root. Storm takes
 * all that ordinary gates join to a spare as one module with it, and a gate in its own spare's module cannot wake up.
 */
record StormModuleCheck(Structure structure, Findings findings) {
    void run() {
        Set<Element> seen =
                new HashSet<>(module(structure.all(TopEvent.class).get(0).getElement()));
        for (SpareGate gate : structure.all(SpareGate.class)) {
            if (seen.contains(gate)) {
                continue;
            }
            Set<Element> module = module(gate);
            seen.addAll(module);
            for (Element member : module) {
                if (member instanceof SpareGate spare
                        && spare.getChildren().stream().anyMatch(module::contains)) {
                    findings.warning(
                            Place.of(spare),
                            IssueCodes.OTHER_DIALECT,
                            "other gates join " + Findings.name(spare)
                                    + " to one of its own inputs, so Storm may never activate it;"
                                    + " here it is activated like any"
                                    + " other gate, and the result can differ from Storm's");
                }
            }
        }
    }

    private Set<Element> module(Element member) {
        return Structure.reachable(List.of(member), element -> {
            List<Element> joined = new ArrayList<>(isOrdinary(element) ? structure.inputs(element) : List.of());
            structure.parents(element).stream()
                    .filter(StormModuleCheck::isOrdinary)
                    .forEach(joined::add);
            return joined;
        });
    }

    private static boolean isOrdinary(Element element) {
        return element instanceof Gate && !(element instanceof SpareGate);
    }
}
