package org.rarefault.translation.reading;

import java.util.Map;
import java.util.Optional;
import org.rarefault.model.Dialect;

/** What a request changes about a model. */
public record Settings(
        Map<String, Double> parameters, Optional<String> target, Optional<Dialect> dialect, boolean resolveByOrder) {
    /** Changes nothing. */
    public static final Settings NONE = new Settings(Map.of(), Optional.empty(), Optional.empty(), false);
}
