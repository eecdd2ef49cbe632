package org.rarefault.studies;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.rarefault.analysis.InvalidModelException;
import org.rarefault.analysis.Measure;
import org.rarefault.analysis.Method;
import org.rarefault.analysis.Model;
import org.rarefault.analysis.Monitor;
import org.rarefault.analysis.RefusalException;
import org.rarefault.analysis.Result;
import org.rarefault.dft.DftFile;
import org.rarefault.engine.guided.Tilts;
import org.rarefault.engine.paths.BalancedFailureBiasing;
import org.rarefault.engine.paths.PathIs;
import org.rarefault.engine.paths.PathZva;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.Refusal;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Plan;
import org.rarefault.engine.run.Stopped;
import org.rarefault.engine.sampling.Bias;
import org.rarefault.engine.sampling.ImportanceSampler;
import org.rarefault.engine.sampling.MonteCarlo;
import org.rarefault.engine.sampling.Sampler;
import org.rarefault.engine.sampling.Scheme;
import org.rarefault.engine.sampling.Steering;
import org.rarefault.translation.Translation;
import org.rarefault.translation.reading.Settings;
import org.rarefault.translation.reading.TreeReader;
import org.rarefault.translation.tree.Tree;

/** The interval that a method gives on a case, seed by seed. */
final class Intervals {
    /** The other methods would take hours to reach 1% on some cases, so they get a fixed number of runs. */
    private static final long FIXED_RUNS = 5000;

    private static final long NANOS_FOR_ONE_SEED = 3_000_000_000L;
    private static final int SEARCHED_STATES = 2_000_000;

    record Interval(double lower, double upper) {}

    private Intervals() {}

    static boolean runsToPrecision(Method method) {
        return method == Method.AUTO || method == Method.GUIDED;
    }

    /**
     * Both this and the function throw {@link Refusal} if the method refuses, and {@link Stopped} if one seed takes
     * over 3 s.
     */
    static LongFunction<Interval> of(KnownCase known, Method method) {
        return runsToPrecision(method) ? asAUserGetsThem(known, method) : fromTheEngine(known, method);
    }

    private static LongFunction<Interval> asAUserGetsThem(KnownCase known, Method method) {
        Model model = Model.parse(known.file(), known.text());
        return seed -> {
            try {
                Result result = model.analyze(known.request().withMethod(method).withSeed(seed), Monitor.NONE)
                        .results()
                        .get(0);
                return new Interval(result.lower(), result.upper());
            } catch (RefusalException | InvalidModelException refused) {
                throw new Refusal(String.valueOf(refused.getMessage()));
            }
        };
    }

    /** A search for paths takes far longer than the runs and does not depend on the seed, so all seeds share one. */
    private static LongFunction<Interval> fromTheEngine(KnownCase known, Method method) {
        Tree tree = TreeReader.read(DftFile.parse(known.file(), known.text()).tree(), Settings.NONE);
        Translation translation = new Translation(tree, known.measure() != Measure.UNAVAILABILITY);
        AtomicLong deadline = new AtomicLong();
        Control control = () -> System.nanoTime() - deadline.get() > 0;
        Sampler sampler = method == Method.MC
                ? new MonteCarlo(translation.process(), control)
                : new ImportanceSampler(translation.process(), new Remembered(scheme(method, translation)), control);
        double[] times = known.times().stream().mapToDouble(Double::doubleValue).toArray();
        Function<Plan, Estimate> run = plan -> {
            deadline.set(System.nanoTime() + NANOS_FOR_ONE_SEED);
            return switch (known.measure()) {
                case MTTF -> sampler.meanTimeToFailure(plan);
                case UNAVAILABILITY ->
                    times.length == 0
                            ? sampler.unavailability(plan)
                            : sampler.unavailability(times, plan).get(0);
                case UNRELIABILITY, PROBABILITY ->
                    sampler.unreliability(times, plan).get(0);
            };
        };
        // The search is made here, so that it does not count against the first seed.
        run.apply(new Plan(0.01, 0.95, OptionalLong.of(1), 0, 1));
        return seed -> {
            Estimate estimate = run.apply(new Plan(
                    0.01,
                    0.95,
                    OptionalLong.of(FIXED_RUNS),
                    seed,
                    Runtime.getRuntime().availableProcessors()));
            if (estimate.runs() < FIXED_RUNS) {
                throw new Stopped();
            }
            return new Interval(estimate.lower(), estimate.upper());
        };
    }

    private static Scheme scheme(Method method, Translation translation) {
        MarkovProcess process = translation.process();
        return switch (method) {
            case BFB -> new BalancedFailureBiasing();
            case PATH_IS -> new PathIs(process, translation.componentTypes(), Control.NONE);
            default ->
                new PathZva(
                        process,
                        PathZva.EPSILON,
                        SEARCHED_STATES,
                        (goal, times) -> Tilts.toward(goal, times, process, translation.guide()),
                        Control.NONE);
        };
    }

    /** For one question, which has at most one time. */
    private record Remembered(Scheme scheme, Map<Goal, Bias> biases, Map<Goal, Steering> steerings) implements Scheme {
        Remembered(Scheme scheme) {
            this(scheme, new EnumMap<>(Goal.class), new EnumMap<>(Goal.class));
        }

        @Override
        public Bias inCycle(Goal goal) {
            return biases.computeIfAbsent(goal, scheme::inCycle);
        }

        @Override
        public Bias ever() {
            return scheme.ever();
        }

        @Override
        public Steering before(Goal goal, double[] times) {
            return steerings.computeIfAbsent(goal, key -> scheme.before(key, times));
        }
    }
}
