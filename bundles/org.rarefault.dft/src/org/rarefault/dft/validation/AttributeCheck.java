package org.rarefault.dft.validation;

import java.util.List;
import java.util.Map;
import org.rarefault.dft.problems.IssueCodes;
import org.rarefault.dft.syntax.Vocabulary;
import org.rarefault.model.Attribute;
import org.rarefault.model.AttributeKind;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.FaultTreePackage.Literals;
import org.rarefault.model.ForeignAttribute;
import org.rarefault.model.NumberLiteral;
import org.rarefault.model.ValueAttribute;

/** The attributes of an event are known, and together give it one lifetime. */
record AttributeCheck(Structure structure, Findings findings) {
    /** Groups of attributes that each say the same thing in their own way. */
    private static final List<Alternatives> ALTERNATIVES = List.of(
            new Alternatives("lifetime", List.of("lambda", "fail~", "rate", "mean", "aph")),
            new Alternatives("repair time", List.of("repair", "repair~")),
            new Alternatives("dormancy", List.of("dorm", "dorm~")));

    /** Attributes that mean nothing without another. */
    private static final Map<String, String> COMPANIONS =
            Map.of("rate", "shape", "shape", "rate", "mean", "stddev", "stddev", "mean", "phases", "lambda");

    private record Alternatives(String subject, List<String> labels) {}

    void run() {
        structure.all(BasicEvent.class).forEach(this::check);
    }

    private void check(BasicEvent event) {
        Attributes attributes = new Attributes(event);
        boolean misspelt = false;
        for (Attribute attribute : event.getAttributes()) {
            String label = Attributes.label(attribute);
            if (attribute instanceof ForeignAttribute foreign && !Vocabulary.FOREIGN_ATTRIBUTES.contains(label)) {
                misspelt = true;
                findings.error(
                        Place.of(attribute, Literals.FOREIGN_ATTRIBUTE__NAME),
                        IssueCodes.UNKNOWN_ATTRIBUTE,
                        Vocabulary.unknownAttribute(String.valueOf(foreign.getName())));
            } else if (attributes.get(label).orElseThrow() != attribute) {
                findings.error(
                        Place.of(attribute),
                        IssueCodes.DUPLICATE_ATTRIBUTE,
                        Findings.name(event) + " has " + label + " more than once");
            }
        }
        ALTERNATIVES.forEach(alternatives -> checkAtMostOne(event, attributes, alternatives));
        // The misspelt attribute is probably the one that is missing.
        if (!misspelt) {
            checkComplete(event, attributes);
        }
    }

    private void checkAtMostOne(BasicEvent event, Attributes attributes, Alternatives alternatives) {
        List<String> present =
                alternatives.labels().stream().filter(attributes::hasAny).toList();
        if (present.size() > 1) {
            findings.error(
                    Place.of(attributes.get(present.get(1)).orElseThrow()),
                    IssueCodes.CONFLICTING_ATTRIBUTES,
                    String.join(" and ", present) + " each give " + Findings.name(event) + " a "
                            + alternatives.subject() + "; keep one");
        }
    }

    private void checkComplete(BasicEvent event, Attributes attributes) {
        if (!attributes.hasAny("lambda", "fail~", "rate", "shape", "mean", "stddev", "aph", "prob")) {
            findings.error(
                    Place.of(event),
                    IssueCodes.NO_LIFETIME,
                    Findings.name(event)
                            + " does not say when it fails; give it lambda, prob or fail~ (lambda=0 never fails)");
            return;
        }
        for (Attribute attribute : event.getAttributes()) {
            String label = Attributes.label(attribute);
            String companion = COMPANIONS.get(label);
            if (companion != null && !attributes.hasAny(companion) && !isOnePhase(attribute)) {
                findings.error(
                        Place.of(attribute),
                        IssueCodes.INCOMPLETE,
                        label + " needs " + companion + ", which " + Findings.name(event) + " lacks"
                                + ("rate".equals(label) ? "; a failure rate is written lambda=" : ""));
            }
        }
    }

    /** Generators write the default, phases=1, on every event. */
    private static boolean isOnePhase(Attribute attribute) {
        return attribute instanceof ValueAttribute value
                && value.getKind() == AttributeKind.PHASES
                && value.getValue() instanceof NumberLiteral number
                && number.getValue() == 1;
    }
}
