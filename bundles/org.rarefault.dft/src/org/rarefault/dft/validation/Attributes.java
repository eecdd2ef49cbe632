package org.rarefault.dft.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rarefault.model.Attribute;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.DistributionAttribute;
import org.rarefault.model.ForeignAttribute;
import org.rarefault.model.ValueAttribute;

/** The attributes of one event by their labels: lambda, fail~, cov. Of two with one label the first counts. */
final class Attributes {
    private final Map<String, Attribute> byLabel = new HashMap<>();

    Attributes(BasicEvent event) {
        event.getAttributes().forEach(attribute -> byLabel.putIfAbsent(label(attribute), attribute));
    }

    static String label(Attribute attribute) {
        if (attribute instanceof ValueAttribute value) {
            return value.getKind().getLiteral();
        }
        if (attribute instanceof DistributionAttribute distribution) {
            return distribution.getRole().getLiteral() + "~";
        }
        return String.valueOf(((ForeignAttribute) attribute).getName()).toLowerCase(Locale.ROOT);
    }

    Optional<Attribute> get(String label) {
        return Optional.ofNullable(byLabel.get(label));
    }

    boolean hasAny(String... labels) {
        return Arrays.stream(labels).anyMatch(byLabel::containsKey);
    }
}
