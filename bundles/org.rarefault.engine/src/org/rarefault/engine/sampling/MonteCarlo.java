package org.rarefault.engine.sampling;

import java.util.List;
import java.util.function.Function;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Experiment;
import org.rarefault.engine.run.Plan;
import org.rarefault.engine.run.RunLoop;

/**
 * Simulation without any bias. Long-run measures are ratios over regeneration cycles (Crane and Iglehart, "Simulating
 * stable stochastic systems III", 1975).
 */
public final class MonteCarlo implements Sampler {
    private final StateStore store;
    private final Control control;

    public MonteCarlo(MarkovProcess process, Control control) {
        this.store = new StateStore(process, Bias.NONE);
        this.control = control;
    }

    @Override
    public Estimate unavailability(Plan plan) {
        return run(Experiment.Form.FRACTION, 2, walker -> new Cycles(walker)::plain, plan)
                .get(0);
    }

    @Override
    public List<Estimate> unavailability(double[] times, Plan plan) {
        return run(Experiment.Form.PROPORTIONS, times.length, walker -> new Horizon(walker, times)::plainDown, plan);
    }

    @Override
    public Estimate meanTimeToFailure(Plan plan) {
        return run(Experiment.Form.TIME_PER_FAILURE, 2, walker -> new Cycles(walker)::plain, plan)
                .get(0);
    }

    @Override
    public Estimate unreliability(Plan plan) {
        Function<Walker, Experiment.Trial> trial = walker -> {
            Cycles runs = new Cycles(walker);
            return (random, scores) -> scores[0] = runs.failure(false, random) > 0 ? 1 : 0;
        };
        return run(Experiment.Form.PROPORTIONS, 1, trial, plan).get(0);
    }

    @Override
    public List<Estimate> unreliability(double[] times, Plan plan) {
        // The process stops at failure, so being down at a time is having failed by it.
        return unavailability(times, plan);
    }

    @Override
    public long states() {
        return store.size();
    }

    private List<Estimate> run(Experiment.Form form, int outputs, Function<Walker, Experiment.Trial> trial, Plan plan) {
        return RunLoop.run(new Experiment(form, outputs, () -> trial.apply(new Walker(store, control))), plan, control);
    }
}
