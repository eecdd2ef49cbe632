package org.rarefault.engine.sampling;

import static org.junit.Assert.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import org.junit.Test;
import org.rarefault.dft.DftFile;
import org.rarefault.engine.guided.Guided;
import org.rarefault.engine.process.Goal;
import org.rarefault.engine.process.MarkovProcess;
import org.rarefault.engine.run.Control;
import org.rarefault.studies.KnownCase;
import org.rarefault.translation.Translation;
import org.rarefault.translation.reading.Settings;
import org.rarefault.translation.reading.TreeReader;

public class AllocationTest {
    private static final int RUNS = 20_000;

    @Test
    public void runsThroughCachedStatesAllocateNothing() {
        Translation translation = new Translation(
                TreeReader.read(
                        DftFile.parse("workshop", KnownCase.resource("workshop"))
                                .tree(),
                        Settings.NONE),
                false);
        MarkovProcess process = translation.process();
        Bias bias = new Guided(process, translation.guide(), Guided.NEAR_STATES, Control.NONE).inCycle(Goal.DOWNTIME);
        Cycles cycles = new Cycles(new Walker(new StateStore(process, bias), Control.NONE));
        assertTrue(bytesFor(cycles) > RUNS);
        // The same seed takes the same steps, which are now all cached. The reading itself may cost a few bytes.
        assertTrue(bytesFor(cycles) < 1000);
    }

    private static long bytesFor(Cycles cycles) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SplittableRandom random = new SplittableRandom(1);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int run = 0; run < RUNS; run++) {
            cycles.time(true, random);
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
