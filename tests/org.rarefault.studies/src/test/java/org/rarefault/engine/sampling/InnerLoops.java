package org.rarefault.engine.sampling;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.rarefault.dft.DftFile;
import org.rarefault.engine.guided.Guided;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.process.StateKind;
import org.rarefault.engine.process.Trajectory;
import org.rarefault.engine.run.Control;
import org.rarefault.studies.KnownCase;
import org.rarefault.translation.Translation;
import org.rarefault.translation.reading.Settings;
import org.rarefault.translation.reading.TreeReader;

/** The inner loops on cabinets 4-3, each beside the dearer way that it avoids. It is in this package to reach them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class InnerLoops {
    private final Translation translation = new Translation(
            TreeReader.read(
                    DftFile.parse("cabinets", KnownCase.resource("cabinets-4-3"))
                            .tree(),
                    Settings.NONE),
            false);
    private final MarkovProcess process = translation.process();
    private final Bias bias =
            new Guided(process, translation.guide(), Guided.NEAR_STATES, Control.NONE).inCycle(Goal.DOWNTIME);
    private final Walker cached = new Walker(new StateStore(process, bias), Control.NONE);
    private final Walker uncached = new Walker(new StateStore(process, bias, 0), Control.NONE);
    private final Trajectory trajectory = translation.focusing().lens().trajectory();
    private final SplittableRandom random = new SplittableRandom(1);
    private Node cachedNode = cached.start;
    private Node uncachedNode = uncached.start;

    public InnerLoops() {
        trajectory.load(process.start());
    }

    @Benchmark
    public Object stepFromACachedState() {
        cachedNode = step(cached, cachedNode);
        return cachedNode;
    }

    @Benchmark
    public Object stepWithoutTheStore() {
        uncachedNode = step(uncached, uncachedNode);
        return uncachedNode;
    }

    @Benchmark
    public void naturalStepInPlace() {
        trajectory.take(trajectory.moveAt(random.nextDouble() * trajectory.exit()), random);
    }

    private Node step(Walker walker, Node node) {
        return node.kind == StateKind.DOWN ? walker.begin() : walker.follow(node, node.biasedMove(random));
    }
}
