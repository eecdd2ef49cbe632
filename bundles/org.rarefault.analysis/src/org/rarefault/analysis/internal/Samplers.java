package org.rarefault.analysis.internal;

import org.rarefault.analysis.Method;
import org.rarefault.engine.guided.Guided;
import org.rarefault.engine.guided.Tilts;
import org.rarefault.engine.paths.BalancedFailureBiasing;
import org.rarefault.engine.paths.PathIs;
import org.rarefault.engine.paths.PathZva;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.sampling.ImportanceSampler;
import org.rarefault.engine.sampling.MonteCarlo;
import org.rarefault.engine.sampling.Sampler;
import org.rarefault.engine.sampling.Scheme;
import org.rarefault.translation.Translation;

/** Sets up each sampling method for a translated tree. */
final class Samplers {
    /** The search of Path-ZVA keeps a few hundred bytes for each state and its moves. */
    private static final int BYTES_PER_SEARCHED_STATE = 500;

    private static final int MAX_SEARCHED_STATES = 4_000_000;

    private Samplers() {}

    /** @throws Unsuitable if the method does not apply */
    static Sampler of(Method method, Translation translation, Control control) {
        MarkovProcess process = translation.process();
        return switch (method) {
            case MC -> new MonteCarlo(process, control);
            case GUIDED ->
                new ImportanceSampler(
                        process, new Guided(process, translation.guide(), Guided.NEAR_STATES, control), control);
            case PATH_ZVA -> new ImportanceSampler(process, pathZva(translation, control), control);
            case BFB -> new ImportanceSampler(process, new BalancedFailureBiasing(), control);
            case PATH_IS ->
                new ImportanceSampler(process, new PathIs(process, translation.componentTypes(), control), control);
            default -> throw new Unsuitable("it is not available in this version");
        };
    }

    private static Scheme pathZva(Translation translation, Control control) {
        MarkovProcess process = translation.process();
        long bytes = BYTES_PER_SEARCHED_STATE + (long) Long.BYTES * process.start().length;
        int limit = (int) Math.min(MAX_SEARCHED_STATES, Runtime.getRuntime().maxMemory() / bytes);
        return new PathZva(
                process,
                PathZva.EPSILON,
                limit,
                (goal, times) -> Tilts.toward(goal, times, process, translation.guide()),
                control);
    }
}
