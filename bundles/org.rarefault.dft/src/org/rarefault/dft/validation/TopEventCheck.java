package org.rarefault.dft.validation;

import java.util.List;
import org.rarefault.dft.problems.IssueCodes;
import org.rarefault.model.DialectDeclaration;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTreePackage.Literals;
import org.rarefault.model.Sequence;
import org.rarefault.model.TopEvent;

/** A file has one top event, which can fail, and at most one dialect. */
record TopEventCheck(Structure structure, Findings findings) {
    void run() {
        List<TopEvent> tops = structure.all(TopEvent.class);
        if (tops.isEmpty()) {
            findings.error(
                    Place.of(structure.tree()),
                    IssueCodes.NO_TOP_EVENT,
                    "there is no top event; name the failure of the system with toplevel \"Name\";");
        }
        tops.stream().limit(1).forEach(this::check);
        tops.stream()
                .skip(1)
                .forEach(top -> findings.error(
                        Place.of(top),
                        IssueCodes.SEVERAL_TOP_EVENTS,
                        "the top event is named already; a file has only one"));
        structure.all(DialectDeclaration.class).stream()
                .skip(1)
                .forEach(dialect -> findings.error(
                        Place.of(dialect),
                        IssueCodes.SEVERAL_DIALECTS,
                        "the dialect is named already; a file has only one"));
    }

    private void check(TopEvent top) {
        Element element = top.getElement();
        Place place = Place.of(top, Literals.TOP_EVENT__ELEMENT);
        if (element == null) {
            findings.error(Place.of(top), IssueCodes.NO_TOP_EVENT, "toplevel needs the name of the top event");
        } else if (!structure.canFail(element)) {
            findings.error(
                    place,
                    IssueCodes.CANNOT_FAIL,
                    "the top event " + Findings.name(element) + " is " + structure.describe(element)
                            + ", which never fails");
        } else if (element instanceof Sequence) {
            findings.error(
                    place,
                    IssueCodes.CANNOT_FAIL,
                    "the top event " + Findings.name(element)
                            + " is a seq, which fails only as an input; put an or gate above it");
        }
    }
}
