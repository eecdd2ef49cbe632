package org.rarefault.dft.validation;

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
        Set<Element> warm = structure.spares(DormancyCheck::isWarm);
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

    static boolean lacksDormancy(Attributes attributes) {
        return attributes.hasAny("lambda", "rate", "mean") && !attributes.hasAny("dorm", "dorm~");
    }
}
