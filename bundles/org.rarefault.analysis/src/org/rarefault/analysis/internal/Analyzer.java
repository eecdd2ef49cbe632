package org.rarefault.analysis.internal;

import org.rarefault.analysis.Monitor;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.Report;
import org.rarefault.analysis.Request;
import org.rarefault.model.FaultTree;

/** Runs a request on a valid model. No method is connected yet, so it refuses every request. */
public final class Analyzer {
    private Analyzer() {}

    public static Report analyze(String modelName, FaultTree tree, Request request, Monitor monitor)
            throws RefusalException {
        throw new RefusalException("this build has no analysis methods");
    }
}
