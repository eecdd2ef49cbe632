package org.rarefault.ui.tests.results;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rarefault.ui.results.options.CommandLine;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.runs.Run;
import org.rarefault.ui.results.runs.RunStatus;
import org.rarefault.ui.results.runs.Sample;
import org.rarefault.ui.results.runs.Source;
import org.rarefault.ui.results.store.RunStore;

/** The sample is what users have on their disks. Never change it; add another for each new format. */
public class RunStoreTest {
    private static final String SAMPLE = "runs-format-1.json";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final List<String> troubles = new ArrayList<>();

    private Path file() {
        return folder.getRoot().toPath().resolve("runs.json");
    }

    private RunStore store() {
        return new RunStore(file(), troubles::add);
    }

    @Test
    public void formatOneIsRead() throws IOException {
        Files.writeString(file(), Runs.sample(SAMPLE));
        List<Run> runs = store().load();
        assertEquals(List.of(), troubles);
        assertEquals(
                List.of(RunStatus.DONE, RunStatus.INVALID_MODEL, RunStatus.CANCELLED),
                runs.stream().map(Run::status).toList());
        Run first = runs.get(0);
        assertEquals(new Source("/plant/pumps.dft", "0123456789abcdef", "1@2", "Système"), first.source());
        assertEquals(
                List.of(Runs.result(10, 3.34e-11, 3.31e-11, 3.37e-11, 4096), Runs.result(Runs.INF, 1, 1, 1, 0)),
                first.outcome().results());
        assertEquals(
                List.of(new Sample(2048, Double.NaN, 0, Runs.INF)),
                first.outcome().samples());
        assertEquals(List.of("A warning."), first.outcome().warnings());
        assertEquals(List.of("A note."), first.outcome().notes());
        assertEquals(
                "rarefault analyze f --time 10,inf --rel-error 0.02 --seed 7 --set wear=1e-6",
                CommandLine.POSIX.of("f", first.settings()));
        assertEquals(
                "pumps.dft:3:9: error: no such element",
                runs.get(1).outcome().problems().get(0).toString());
    }

    @Test
    public void whatIsSavedIsReadBackTheSame() throws IOException {
        Files.writeString(file(), Runs.sample(SAMPLE));
        RunStore store = store();
        List<Run> runs = new ArrayList<>(store.load());
        runs.add(Runs.run(
                9,
                Settings.DEFAULTS,
                Runs.done(List.of("\"\n\\"), Runs.result(0.1 + 0.2, Double.MIN_VALUE, 0, Runs.INF, Long.MAX_VALUE))));
        store.save(runs);
        assertEquals(runs, store().load());
    }

    @Test
    public void aDamagedOrNewerFileIsSetAsideAndNeverOverwritten() throws IOException {
        String good = Runs.sample(SAMPLE);
        List<String> bad = List.of(
                good.replace("\"format\": 1", "\"format\": 2"),
                "",
                "null",
                good.substring(0, good.length() / 2),
                good + good,
                good.replace("\"lower\": 3.31e-11,", ""),
                good.replace("guided", "oracle"),
                good.replace("2%", "200%"),
                good.replace("\"number\": 4", "\"number\": 1"));
        for (String text : bad) {
            Files.writeString(file(), text);
            RunStore store = store();
            assertEquals(List.of(), store.load());
            store.save(List.of(Runs.run()));
        }
        for (int i = 0; i < bad.size(); i++) {
            assertEquals(bad.get(i), Files.readString(file().resolveSibling("runs.json.set-aside-" + (i + 1))));
            assertTrue(troubles.get(i), troubles.get(i).contains(i == 0 ? "later release" : "damaged"));
        }
        assertEquals(List.of(Runs.run()), store().load());
    }

    @Test
    public void whatCannotBeReadIsLeftAlone() throws IOException {
        Files.createDirectory(file());
        RunStore store = store();
        assertEquals(List.of(), store.load());
        store.save(List.of(Runs.run()));
        assertEquals(1, troubles.size());
        assertTrue(troubles.get(0), troubles.get(0).contains("will not be kept") && Files.isDirectory(file()));
    }
}
