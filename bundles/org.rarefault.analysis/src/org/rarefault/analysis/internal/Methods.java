package org.rarefault.analysis.internal;

import org.rarefault.analysis.Method;
import org.rarefault.engine.process.Refusal;
import org.rarefault.engine.process.Unsuitable;

/** Runs the method that a request names, or chooses one. */
final class Methods {
    private Methods() {}

    static Answer run(Session session) {
        Method method = session.request.method();
        if (method == Method.AUTO) {
            session.note("auto chose guided, which needs no tuning however rare failure is.");
            method = Method.GUIDED;
        }
        session.begin(method);
        try {
            return method == Method.EXACT
                    ? Exact.run(session, Exact.Effort.FULL)
                    : new Simulation(session, method).run();
        } catch (Unsuitable unsuitable) {
            throw new Refusal("The method " + method.id() + " cannot do this: " + unsuitable.getMessage() + "."
                    + (method == Method.GUIDED ? "" : " Try --method guided."));
        }
    }
}
