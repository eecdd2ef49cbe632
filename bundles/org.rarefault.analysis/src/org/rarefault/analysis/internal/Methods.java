package org.rarefault.analysis.internal;

import org.rarefault.analysis.Method;
import org.rarefault.engine.process.Refusal;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Estimate;
import org.rarefault.translation.Outlook;

/** Runs the method that a request names, or chooses one. */
final class Methods {
    private Methods() {}

    static Answer run(Session session) {
        Method method = session.request.method();
        if (method == Method.AUTO) {
            return choose(session);
        }
        try {
            return method == Method.EXACT ? solve(session, Exact.Effort.FULL) : sample(session, method);
        } catch (Unsuitable unsuitable) {
            boolean samplable = method != Method.GUIDED && !neverReturns(session);
            throw new Refusal("The method " + method.id() + " cannot do this: " + unsuitable.getMessage()
                    + ". Try --method "
                    + (samplable ? "guided" : method == Method.EXACT ? "auto with another measure" : "exact") + ".");
        }
    }

    private static boolean neverReturns(Session session) {
        double[] horizons = session.question.horizons();
        return !session.question.stopsAtFailure()
                && Double.isInfinite(horizons[horizons.length - 1])
                && new Outlook(session.tree).whyNoReturn().isPresent();
    }

    /** Solves what is cheap, samples the rest, and solves at any cost only what cannot be sampled. */
    private static Answer choose(Session session) {
        String tooDear;
        try {
            Answer answer = solve(session, Exact.Effort.CHEAP);
            if (answer.estimates().stream().allMatch(Estimate::converged)) {
                session.note("auto chose exact, because the model is cheap to solve.");
                return answer;
            }
            tooDear = "its bounds are too wide";
        } catch (Unsuitable unsuitable) {
            tooDear = String.valueOf(unsuitable.getMessage());
        }
        String unsampled;
        try {
            Answer answer = sample(session, Method.GUIDED);
            session.note("auto chose guided, because exact is not cheap here: " + tooDear + ".");
            return answer;
        } catch (Unsuitable unsuitable) {
            unsampled = String.valueOf(unsuitable.getMessage());
        }
        try {
            Answer answer = solve(session, Exact.Effort.FULL);
            session.note("auto chose exact, because guided cannot do this: " + unsampled + ".");
            return answer;
        } catch (Unsuitable unsuitable) {
            return lastResort(session, "For guided, " + unsampled + ". For exact, " + unsuitable.getMessage() + ".");
        }
    }

    private static Answer lastResort(Session session, String reasons) {
        try {
            session.begin(Method.BFB);
            Answer answer = new Simulation(session, Method.BFB, session.plan, session).run();
            session.note("auto chose bfb, because neither guided nor exact can do this. " + reasons);
            session.warn("Only bfb could be used. It can miss rare paths that weigh much, and then comes out too low.");
            return answer;
        } catch (Unsuitable unsuitable) {
            throw new Refusal("Neither guided nor exact can do this. " + reasons);
        }
    }

    private static Answer solve(Session session, Exact.Effort effort) {
        session.begin(Method.EXACT);
        return Exact.run(session, effort);
    }

    private static Answer sample(Session session, Method method) {
        session.begin(method);
        Answer answer = new Simulation(session, method, session.plan, session).run();
        if (method != Method.GUIDED) {
            SecondOpinion.on(answer, session);
        }
        return answer;
    }
}
