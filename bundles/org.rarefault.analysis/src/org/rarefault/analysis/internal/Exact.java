package org.rarefault.analysis.internal;

import java.util.List;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Method;
import org.rarefault.engine.exact.Bounds;
import org.rarefault.engine.exact.Budget;
import org.rarefault.engine.exact.ChainSolver;
import org.rarefault.engine.exact.Chance;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Estimate;
import org.rarefault.translation.Translation;

/** Answers a question numerically. */
final class Exact {
    /** How hard to try. Work is counted, not timed, so whether a model is solved does not depend on the machine. */
    enum Effort {
        /** A fraction of a second, to see whether sampling is needed at all. */
        CHEAP(1e8),
        /** A few seconds. */
        MODERATE(4e9),
        /** A few minutes. */
        FULL(3e11);

        /** For any one module, in the units of a {@link Budget}. */
        final double work;

        Effort(double work) {
            this.work = work;
        }
    }

    private Exact() {}

    /** @throws Unsuitable if the model is too large or too stiff for the effort */
    static Answer run(Session session, Effort effort) {
        Budget budget = new Budget(effort.work, session.request.stateLimit(), session);
        Question question = session.question;
        try {
            ChainSolver solver =
                    new ChainSolver(new Translation(session.tree, question.stopsAtFailure()).process(), budget);
            List<Bounds> results = question.measure() == Measure.MTTF
                    ? List.of(solver.meanTimeToFailure())
                    : solver.at(question.horizons()).stream().map(Chance::down).toList();
            return new Answer(
                    Method.EXACT,
                    results.stream().map(bounds -> estimate(bounds, session)).toList(),
                    solver.states());
        } catch (Unsuitable unsuitable) {
            throw new Unsuitable("the model " + unsuitable.getMessage());
        }
    }

    private static Estimate estimate(Bounds bounds, Session session) {
        boolean underflow = bounds.upper() > 0 && bounds.lower() == 0 && bounds.upper() < 1e6 * Bounds.FLOOR;
        boolean converged = underflow
                || bounds.lower() == bounds.upper()
                || bounds.upper() - bounds.lower() <= 2 * session.request.relativeError() * bounds.value();
        List<String> warnings = List.of();
        if (underflow) {
            warnings = List.of("A result is positive, but too small to compute. Only its upper bound is known.");
        } else if (!converged) {
            warnings = List.of("The bounds allow for the worst rounding, and so are wider than was asked for.");
        }
        return new Estimate(
                bounds.value(), bounds.lower(), bounds.upper(), Estimate.Basis.NUMERICAL, converged, 0, warnings);
    }
}
