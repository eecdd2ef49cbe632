package org.rarefault.analysis;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.Test;

/** A pand of one input changes nothing, but puts all below it into one state space. Splitting must give the same. */
public class ExactModulesTest {
    private static final int TREES = Integer.getInteger("trees", 100);
    private static final Request EXACT = Analyses.request(Method.EXACT).withResolveByOrder(true);
    private static final List<Double> TIMES = List.of(0.0, 0.7, Double.POSITIVE_INFINITY);
    private static final List<Request> QUESTIONS = List.of(
            EXACT.withMeasure(Measure.UNRELIABILITY).withTimes(TIMES),
            EXACT.withMeasure(Measure.UNAVAILABILITY).withTimes(TIMES),
            EXACT.withMeasure(Measure.MTTF));

    @Test
    public void modulesAgreeWithTheWholeStateSpace() throws InvalidModelException, RefusalException {
        int compared = 0;
        int split = 0;
        for (int seed = 0; seed < TREES; seed++) {
            String text = tree(new Random(seed));
            Model modular;
            List<Report> wholes = new ArrayList<>();
            try {
                modular = Model.parse("modular.dft", "toplevel Top;\n" + text);
                Model whole = Model.parse("whole.dft", "toplevel Whole; Whole pand Top;\n" + text);
                for (Request question : QUESTIONS) {
                    wholes.add(whole.analyze(question, Monitor.NONE));
                }
            } catch (InvalidModelException | RefusalException meaningless) {
                continue;
            }
            for (int question = 0; question < QUESTIONS.size(); question++) {
                assertAgree(text, wholes.get(question), modular.analyze(QUESTIONS.get(question), Monitor.NONE));
            }
            split += integrates(text, wholes.get(2), modular) ? 1 : 0;
            compared++;
        }
        assertTrue(compared + " compared, " + split + " split", compared > TREES / 2 && split > TREES / 8);
    }

    /** With one state too few for the whole, a mean goes by integration if the tree has modules. */
    private static boolean integrates(String text, Report whole, Model modular) throws InvalidModelException {
        try {
            long states = modular.analyze(QUESTIONS.get(2), Monitor.NONE)
                    .results()
                    .get(0)
                    .states();
            Request limited = QUESTIONS.get(2).withStateLimit((int) Math.max(1, states - 1));
            assertAgree(text, whole, modular.analyze(limited, Monitor.NONE));
            return states > 1;
        } catch (RefusalException oneModule) {
            assertTrue(oneModule.getMessage(), oneModule.getMessage().contains("--state-limit"));
            return false;
        }
    }

    private static void assertAgree(String text, Report expected, Report actual) {
        for (int i = 0; i < expected.results().size(); i++) {
            Result whole = expected.results().get(i);
            Result modular = actual.results().get(i);
            String message = modular + " against " + whole + " for\n" + text;
            assertTrue(message, modular.lower() <= whole.upper() && whole.lower() <= modular.upper());
            assertTrue(message, modular.relativeError() < 1e-6 && whole.relativeError() < 1e-6);
        }
    }

    private static String tree(Random random) {
        boolean repairs = random.nextBoolean();
        StringBuilder text = new StringBuilder(!repairs && random.nextBoolean() ? "dialect storm;\n" : "");
        List<String> events = new ArrayList<>();
        for (int i = 4 + random.nextInt(4); i > 0; i--) {
            events.add("E" + i);
            String wear = "lambda=" + (1 + random.nextInt(3)) * 0.25 + " dorm=0.5";
            String kind =
                    pick(random, List.of(wear, wear, wear, wear + " phases=2 res=0.1", wear + " prob=0.5", "prob=0.2"));
            text.append("E" + i + " " + kind + (repairs && random.nextInt(5) > 0 ? " repair=2;\n" : ";\n"));
        }
        List<String> all = new ArrayList<>(events);
        List<String> unused = new ArrayList<>(events);
        while (unused.size() > 1) {
            Set<String> inputs = new LinkedHashSet<>();
            for (int i = 2 + random.nextInt(3); i > 0; i--) {
                inputs.add(pick(random, random.nextInt(5) == 0 ? all : unused));
            }
            unused.removeAll(inputs);
            String name = unused.isEmpty() ? "Top" : "G" + all.size();
            String vote = (inputs.size() + 1) / 2 + "of" + inputs.size();
            String gate = pick(random, List.of("or", "or", "or", "and", "and", vote, vote, vote, "pand", "por", "wsp"));
            text.append(name + " " + gate + " " + String.join(" ", inputs) + ";\n");
            all.add(name);
            unused.add(name);
        }
        List<String> links = repairs
                ? List.of("rbox fcfs", "2insp3", "2rep1", "fdep", "pdep=0.3")
                : List.of("fdep", "fdep", "pdep=0.3", "seq", "mutex", "wsp");
        for (int i = random.nextInt(3); i > 0; i--) {
            String link = pick(random, links);
            String first = pick(random, link.contains("dep") ? all : events);
            text.append("L" + i + " " + link + " " + first + " " + pick(random, events) + ";\n");
        }
        return text.toString();
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
