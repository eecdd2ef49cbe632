package org.rarefault.analysis.internal;

import java.util.List;
import org.rarefault.analysis.Method;
import org.rarefault.engine.run.Estimate;

/**
 * What one method has found.
 *
 * @param estimates one for each of {@link Question#horizons}
 * @param states the number of states that it stored
 */
record Answer(Method method, List<Estimate> estimates, long states) {}
