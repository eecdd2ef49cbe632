package org.rarefault.analysis.internal;

import java.util.List;
import org.rarefault.analysis.InvalidRequestException;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Request;
import org.rarefault.engine.process.Refusal;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;
import org.rarefault.translation.tree.Upkeep;

/**
 * What is asked of a tree.
 *
 * @param times in the order asked, for one result each; none for a measure without a time
 */
record Question(Measure measure, List<Double> times) {
    /** Fills in the measure that suits a tree, and checks that the times suit the measure. */
    static Question of(Request request, Tree tree) {
        boolean isStatic = !tree.has(role -> role instanceof Role.Event event && event.wears() && !event.initial())
                && !Upkeep.anyRepair(tree);
        boolean timed = !request.times().isEmpty();
        Measure measure = request.measure().orElseGet(() -> {
            if (timed) {
                return Measure.UNRELIABILITY;
            }
            return isStatic ? Measure.PROBABILITY : Upkeep.anyRepair(tree) ? Measure.UNAVAILABILITY : Measure.MTTF;
        });
        if (measure == Measure.UNRELIABILITY && !timed) {
            throw new InvalidRequestException("unreliability needs --time; inf asks whether the system ever fails");
        } else if (timed && (measure == Measure.MTTF || measure == Measure.PROBABILITY)) {
            throw new InvalidRequestException(measure.id() + " takes no --time");
        } else if (measure == Measure.PROBABILITY && !isStatic) {
            throw new Refusal("The model changes over time, so it has no single probability."
                    + " Ask for --measure unreliability --time T, or for --measure unavailability.");
        }
        return new Question(measure, request.times());
    }

    /** Whether only the first failure counts. */
    boolean stopsAtFailure() {
        return measure != Measure.UNAVAILABILITY;
    }

    /** The distinct times in rising order. A measure without a time has infinity. */
    double[] horizons() {
        return times.isEmpty()
                ? new double[] {Double.POSITIVE_INFINITY}
                : times.stream()
                        .mapToDouble(time -> time + 0.0)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The largest value that the measure can have. */
    double bound() {
        return measure == Measure.MTTF ? Double.POSITIVE_INFINITY : 1;
    }
}
