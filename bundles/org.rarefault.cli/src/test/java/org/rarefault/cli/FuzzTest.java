package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rarefault.analysis.Method;

/**
 * No damaged model ends in an internal error or a hang. For a long run, set the system properties rarefault.fuzz.runs
 * and rarefault.fuzz.seed.
 */
public class FuzzTest {
    private static final int RUNS = Integer.getInteger("rarefault.fuzz.runs", 400);
    private static final long SEED = Long.getLong("rarefault.fuzz.seed", 1);
    private static final int HANG_SECONDS = 60;

    private static final String[] MODELS = {"""
        toplevel "T"; param wear = 1/(4 + 2); // maintained
        "T" or "S" "V"; "S" wsp "A" "B"; "V" and "C" "D" "E";
        "A" lambda=3*wear phases=3 interval=2 res=0.1; "B" lambda=0.1 dorm=0.5;
        "C" lambda=0.01 repair=2; "D" fail~exponential(0.2) repair~exponential(3); "E" lambda=0.1 repair=1;
        "I" 2insp4 "A"; "R" 3rep0.5 "B"; "Crew" rbox fcfs crew=2 "C" "D" "E";
        """, """
        toplevel "T"; resolve order; /* without repair */
        "T" 2of3 "P" "S1" "S2"; "P" pand "A" "B"; "S1" csp "C" "E"; "S2" hsp "D" "E";
        "F" pdep=0.3 "A" "C"; "Q" seq "B" "D";
        "A" lambda=0.1 prob=0.9; "B" lambda=0.2 phases=2; "C" lambda=0.3; "D" lambda=1e-3; "E" lambda=1 dorm=0.2;
        """, """
        toplevel "T"; "T" por "G" "C"; "G" and "A" "B"; "F" fdep "C" "B"; "Crew" rbox prio when="G" "A" "B";
        "A" lambda=1e-3 repair=1; "B" lambda=2e-3 repair=5; "C" lambda=1e-4 repair=0.5;
        """, """
        toplevel "T"; "T" or "G" "C"; "G" and "A" "B"; "A" prob=0.1; "B" prob=1e-9; "C" prob=1e-3;
        """};
    private static final String[] QUESTIONS = {
        "", "--measure=mttf", "--measure=unreliability --time=1,10", "--measure=unreliability --time=inf",
        "--measure=unavailability", "--measure=unavailability --time=2", "--dialect=storm", "--dialect=kepler"
    };

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void mutantsEndInAResultOrAReason() throws Exception {
        Mutator mutator = new Mutator(new Random(SEED));
        String[] methods = Arrays.stream(Method.values()).map(Method::id).toArray(String[]::new);
        Path file = folder.newFile().toPath();
        List<String> faults = new ArrayList<>();
        int[] statuses = new int[ExitStatus.INTERNAL_ERROR + 1];
        for (int mutant = 0; mutant < RUNS; mutant++) {
            byte[] content = mutator.mutate(mutator.pick(MODELS));
            String method = mutator.pick(new String[] {"auto", "guided", mutator.pick(methods)});
            String options = "--debug --json --seed=1 --threads=1 --max-time=0.03 --method=" + method + " "
                    + mutator.pick(QUESTIONS);
            String input = options + "\n" + new String(content, StandardCharsets.UTF_8) + "\n";
            Run run = analyze(Files.write(file, content), options, input);
            statuses[run.status()]++;
            boolean answered = run.status() == ExitStatus.DONE || run.status() == ExitStatus.NOT_CONVERGED;
            if (run.status() == ExitStatus.INTERNAL_ERROR
                    || run.out().contains("NaN")
                    || (answered ? run.out() : run.err()).isBlank()) {
                faults.add(input + run.out() + run.err());
            }
        }
        assertEquals("", String.join("\n\n", faults));
        assertTrue("too few mutants are invalid", statuses[ExitStatus.INVALID_MODEL] > RUNS / 10);
        assertTrue(
                "too few mutants are analysed",
                statuses[ExitStatus.DONE] + statuses[ExitStatus.NOT_CONVERGED] > RUNS / 10);
    }

    private static Run analyze(Path file, String options, String input) throws Exception {
        String[] arguments = Stream.concat(Stream.of("analyze", file.toString()), Stream.of(options.split(" ")))
                .toArray(String[]::new);
        FutureTask<Run> task = new FutureTask<>(() -> Run.of(arguments));
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(HANG_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new AssertionError("this hangs: " + input, e);
        }
    }
}
