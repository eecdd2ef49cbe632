package org.rarefault.translation.reading;

import org.rarefault.engine.process.Refusal;
import org.rarefault.model.Element;

/** Refusals of constructs that are read but not analysed. */
final class Unsupported {
    private Unsupported() {}

    static Refusal construct(Element element, String what) {
        return new Refusal('"' + element.getName() + "\" " + what + ", which the analysis does not support.");
    }
}
