package org.rarefault.ui.results.runs;

import java.time.Instant;
import org.rarefault.ui.results.options.Option;
import org.rarefault.ui.results.options.Settings;

/**
 * One analysis of one file, at one moment.
 *
 * @param number rises from run to run
 * @param settings valid, and always with a seed
 * @param seconds the time that it has taken
 */
public record Run(long number, Instant started, Source source, Settings settings, double seconds, Outcome outcome) {
    /** How the view refers to this run. */
    public String name() {
        return "#" + number;
    }

    public RunStatus status() {
        return outcome.status();
    }

    /** The element that counted as failure; empty if the model could not be read. */
    public String target() {
        return settings.toRequest().target().orElse(source.topEvent());
    }

    public String seed() {
        return Option.SEED.valueIn(settings.toRequest());
    }

    public Run with(Outcome next) {
        return new Run(number, started, source, settings, seconds, next);
    }
}
