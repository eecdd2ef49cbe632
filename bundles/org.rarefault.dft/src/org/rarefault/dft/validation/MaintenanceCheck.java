package org.rarefault.dft.validation;

import java.util.HashMap;
import java.util.Map;
import org.rarefault.dft.problems.IssueCodes;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Element;
import org.rarefault.model.Inspection;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.ScheduledModule;

/** Modules have one schedule, and fit the events that they maintain. */
record MaintenanceCheck(Structure structure, Findings findings) {
    void run() {
        structure.all(ScheduledModule.class).forEach(this::checkSchedule);
        checkCrews();
        for (BasicEvent event : structure.all(BasicEvent.class)) {
            if (!isInspected(event)) {
                new Attributes(event)
                        .get("interval")
                        .ifPresent(interval -> findings.warning(
                                Place.of(interval),
                                IssueCodes.NOT_INSPECTED,
                                "interval has no effect, because no inspection lists " + Findings.name(event)));
            }
        }
    }

    private boolean isInspected(BasicEvent event) {
        return structure.parents(event).stream().anyMatch(Inspection.class::isInstance);
    }

    private void checkSchedule(ScheduledModule module) {
        if (module.getRate() == null && module.getPeriod() == null) {
            findings.error(
                    Place.of(module),
                    IssueCodes.INCOMPLETE,
                    Findings.name(module) + " needs a schedule: rate=R or period=T");
        } else if (module.getPeriod() != null && (module.getRate() != null || module.getPhases() != 1)) {
            findings.error(
                    Place.of(module.getPeriod()),
                    IssueCodes.CONFLICTING_ATTRIBUTES,
                    Findings.name(module) + " has an exact period, and so can have neither a rate nor phases");
        }
    }

    private void checkCrews() {
        Map<Element, RepairCrew> crews = new HashMap<>();
        for (RepairCrew crew : structure.all(RepairCrew.class)) {
            if (crew.getChildren().size() > 1 && "ru_p".equals(Places.keyword(crew))) {
                findings.warning(
                        Place.of(crew),
                        IssueCodes.OTHER_DIALECT,
                        Findings.name(crew)
                                + " takes its leftmost failed child, while DFTCalc's ru_p goes"
                                + " by the attribute prio; list the"
                                + " children by falling priority, and write rbox prio");
            }
            for (int i = 0; i < crew.getChildren().size(); i++) {
                Element child = crew.getChildren().get(i);
                if (Structure.isKnown(child) && structure.canFail(child)) {
                    checkRepairable(Place.child(crew, i), crew, child, crews.computeIfAbsent(child, key -> crew));
                }
            }
        }
    }

    private void checkRepairable(Place place, RepairCrew crew, Element child, RepairCrew firstCrew) {
        String refusal = Findings.name(crew) + " cannot repair " + Findings.name(child);
        if (!(child instanceof BasicEvent event)) {
            findings.error(place, IssueCodes.NOT_REPAIRABLE, refusal + "; a crew repairs basic events only");
        } else if (firstCrew != crew) {
            findings.error(
                    place,
                    IssueCodes.SEVERAL_CREWS,
                    refusal + ", which has the crew " + Findings.name(firstCrew) + " already");
        } else if (!new Attributes(event).hasAny("repair", "repair~")) {
            findings.error(
                    place,
                    IssueCodes.NOT_REPAIRABLE,
                    refusal + ", which has no repair time; give it repair= or repair~");
        } else if (isInspected(event)) {
            findings.warning(
                    place, IssueCodes.NOT_REPAIRABLE, refusal + ", which is inspected and so is repaired no other way");
        }
    }
}
