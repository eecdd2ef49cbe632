package org.rarefault.analysis.properties;

import static org.junit.Assert.assertTrue;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.Test;
import org.rarefault.dft.DftFile;
import org.rarefault.engine.guided.Bursts;
import org.rarefault.engine.guided.Focusing;
import org.rarefault.engine.process.Unsuitable;
import org.rarefault.engine.run.Control;
import org.rarefault.engine.run.Estimate;
import org.rarefault.engine.run.Plan;
import org.rarefault.translation.Outlook;
import org.rarefault.translation.Translation;
import org.rarefault.translation.reading.Settings;
import org.rarefault.translation.reading.TreeReader;

/**
 * The sampler for large systems against {@code exact}. It is called directly, because these trees are too small for
 * {@code guided} to choose it. If its intervals keep their level, one choice of seeds in 10,000 raises a false alarm.
 */
public class FocusPropertiesTest {
    private static final long RUNS = 20_000;

    /** Trees that take longer to forget their start are left out, to keep the test short. */
    private static final double MAX_SETTLING_TIME = 5e3;

    @Test
    public void burstsAgreeWithExact() {
        Cases cases = new Cases(5_000_000, 80);
        cases.forEach((seed, tree) -> {
            OptionalDouble exact = Query.LONG_RUN.exact(tree);
            Plan plan = new Plan(0.5, 1 - 1e-4 / cases.size(), OptionalLong.of(RUNS), seed, 1);
            Optional<Estimate> estimate = exact.isPresent() ? sample(tree, plan) : Optional.empty();
            if (estimate.isPresent() && estimate.get().converged()) {
                double value = exact.getAsDouble();
                assertTrue(
                        estimate.get() + " misses " + value,
                        estimate.get().lower() <= value
                                && value <= estimate.get().upper());
                cases.count("compared");
            }
        });
        cases.assertCounted("compared", 0.15);
    }

    private static Optional<Estimate> sample(Tree tree, Plan plan) {
        try {
            var parts =
                    TreeReader.read(DftFile.parse("random.dft", tree.toString()).tree(), Settings.NONE);
            if (new Outlook(parts).whyNoReturn().isPresent()) {
                return Optional.empty();
            }
            Translation translation = new Translation(parts, false);
            Focusing focusing = translation.focusing();
            return focusing.settlingTime() > MAX_SETTLING_TIME
                    ? Optional.empty()
                    : Optional.of(Bursts.unavailability(translation.process(), focusing, plan, Control.NONE));
        } catch (Unsuitable unsuitable) {
            return Optional.empty();
        }
    }
}
