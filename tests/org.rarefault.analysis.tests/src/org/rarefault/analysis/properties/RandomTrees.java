package org.rarefault.analysis.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.rarefault.analysis.Dialect;
import org.rarefault.analysis.properties.Node.Crew;
import org.rarefault.analysis.properties.Node.Event;
import org.rarefault.analysis.properties.Node.Gate;
import org.rarefault.analysis.properties.Node.Kind;
import org.rarefault.analysis.properties.Node.Policy;
import org.rarefault.analysis.properties.Node.Schedule;

/** Makes a small valid tree from a seed. Each tree draws a few constructs and uses them often, so that they meet. */
final class RandomTrees {
    private static final double ABSENT = Double.NaN;

    private enum Care {
        NONE,
        OWN_REPAIR,
        INSPECTION,
        REPLACEMENT,
        CREW
    }

    private final Random random;
    private final Dialect dialect;
    private final boolean repairable;
    private final double rarity;
    private final double repairSpeed;
    private final double sharing;
    private final double oddity;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Care> cares = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Care, Map<String, List<String>>> modules = new EnumMap<>(Care.class);

    private RandomTrees(long seed) {
        // Random's first values are alike for seeds that are close.
        random = new Random(new SplittableRandom(seed).nextLong());
        dialect = pick(random, Dialect.DFTCALC, Dialect.DFTCALC, Dialect.DFTCALC, Dialect.STORM, Dialect.KEPLER);
        repairable = random.nextDouble() < (dialect == Dialect.STORM ? 0.2 : 0.7);
        rarity = pick(random, 1.0, 1.0, 1e-2, 1e-6);
        repairSpeed = pick(random, 1.0, 1.0, 1.0, 300.0);
        sharing = pick(random, 0.0, 0.15, 0.3);
        oddity = pick(random, 0.0, 0.1, 0.25);
        while (kinds.size() < 3) {
            Kind kind = pick(
                    random,
                    Kind.AND,
                    Kind.OR,
                    Kind.VOT,
                    Kind.WSP,
                    Kind.PAND,
                    pick(random, Kind.values()),
                    pick(random, Kind.values()));
            boolean gate = kind == Kind.SEQ ? dialect == Dialect.DFTCALC : kind != Kind.MUTEX && !kind.isDependency();
            if (gate && !(kind.isPriority() && dialect == Dialect.STORM && repairable)) {
                kinds.add(kind);
            }
        }
        for (int i = 0; i < 2; i++) {
            cares.add(
                    repairable
                            ? pick(random, Care.OWN_REPAIR, Care.INSPECTION, Care.CREW, pick(random, Care.values()))
                            : Care.NONE);
        }
    }

    static Tree tree(long seed) {
        return new RandomTrees(seed).build();
    }

    private Tree build() {
        String top = element(random, 2 + random.nextInt(4), List.of(), "");
        if (nodes.get(nodes.size() - 1) instanceof Gate gate && gate.kind() == Kind.SEQ) {
            top = add(new Gate("Guard", Kind.OR, 0, List.of(top)));
        }
        List<String> elements = names();
        if (random.nextDouble() < 0.4 && !(dialect == Dialect.STORM && repairable)) {
            for (int i = random.nextInt(2); i < 2; i++) {
                addDependency(elements, top);
            }
        }
        if (random.nextDouble() < 0.2) {
            List<String> candidates = random.nextInt(3) == 0 ? elements : eventNames();
            addSideGate(pick(random, Kind.SEQ, Kind.MUTEX), some(candidates, 2 + random.nextInt(2)));
        }
        modules.forEach((care, scopes) -> addModules(care, scopes, elements));
        Tree tree = new Tree(dialect, random.nextInt(3) == 0, top, nodes);
        nodes.replaceAll(
                node -> node instanceof Event event && lacksDefaultDormancy(tree, event) ? event.withDorm(0.5) : node);
        Collections.shuffle(nodes, random);
        return tree.withNodes(nodes);
    }

    /** Equal seeds give equal subtrees, which may share the given older elements. */
    private String element(Random source, int size, List<String> older, String scope) {
        if (size == 1) {
            return event(source, scope);
        }
        Kind kind = kinds.get(source.nextInt(kinds.size()));
        String innerScope = source.nextInt(4) == 0 ? "_" + nodes.size() : scope;
        int count = Math.min(size, pick(source, 2, 2, 3));
        boolean equal = source.nextInt(3) == 0;
        List<String> shared = new ArrayList<>(older);
        if (size > 3 && source.nextDouble() < 2 * sharing) {
            shared.add(event(source, innerScope));
        }
        List<String> children = new ArrayList<>();
        long seed = source.nextLong();
        int left = size;
        for (int i = 0; i < count; i++) {
            int part = equal ? size / count : i == count - 1 ? left : 1 + source.nextInt(left - (count - 1 - i));
            left -= part;
            children.add(element(new Random(equal ? seed : source.nextLong()), part, shared, innerScope));
            if (!equal) {
                shared = names();
            }
        }
        if (!older.isEmpty() && source.nextDouble() < (kind.isSpare() ? 3 : 2) * sharing) {
            String repeated = older.get(source.nextInt(older.size()));
            children.add(kind.isSpare() ? count : source.nextInt(count + 1), repeated);
        }
        return add(new Gate("G" + nodes.size(), kind, 1 + source.nextInt(children.size()), children));
    }

    private String event(Random source, String scope) {
        String name = "E" + nodes.size();
        Care care = cares.get(source.nextInt(cares.size()));
        modules.computeIfAbsent(care, key -> new TreeMap<>())
                .computeIfAbsent(scope, key -> new ArrayList<>())
                .add(name);
        boolean scheduled = care == Care.INSPECTION || care == Care.REPLACEMENT;
        double repair = care == Care.NONE || scheduled && source.nextBoolean()
                ? ABSENT
                : source.nextDouble() < oddity / 4 ? 0 : pick(source, 0.7, 2.0, repairSpeed);
        double prob = source.nextDouble() < oddity ? pick(source, 0.3, 0.3 * rarity, 0.9, 1.0) : ABSENT;
        if (!Double.isNaN(prob) && source.nextBoolean()) {
            return add(new Event(name, ABSENT, 1, 0, ABSENT, repair, ABSENT, prob));
        }
        double lambda = source.nextDouble() < oddity / 4
                ? 0
                : pick(source, 0.2, 0.5, 1.3) * pick(source, rarity, rarity, Math.sqrt(rarity));
        int phases = source.nextDouble() < (scheduled ? 0.5 : 0.15) ? pick(source, 2, 2, 3) : 1;
        int interval = care == Care.INSPECTION ? source.nextInt(phases + 1) : 0;
        double dorm = pick(source, ABSENT, ABSENT, 0.0, 0.4, 1.0);
        return add(new Event(
                name, lambda, phases, interval, dorm, repair, source.nextDouble() < oddity ? 0.25 : ABSENT, prob));
    }

    private void addDependency(List<String> elements, String top) {
        String trigger =
                random.nextBoolean() ? event(random, "") : some(elements, 1).get(0);
        List<String> candidates =
                new ArrayList<>(dialect != Dialect.STORM && random.nextInt(3) == 0 ? elements : eventNames());
        candidates.remove(trigger);
        nodes.stream()
                .filter(node -> node instanceof Gate gate && gate.kind() == Kind.SEQ)
                .forEach(seq -> candidates.remove(seq.name()));
        // Only between events is it plain what a cycle of simultaneous failures means.
        boolean plainCycles = !repairable
                && nodes.stream()
                        .noneMatch(node -> node instanceof Gate gate
                                && gate.kind().isDependency()
                                && gate.children().get(0).startsWith("G"))
                && trigger.startsWith("E");
        if (dialect != Dialect.STORM && !plainCycles) {
            candidates.removeAll(causes(new Tree(dialect, false, top, nodes), trigger));
        }
        List<String> children = new ArrayList<>(List.of(trigger));
        children.addAll(some(candidates, 1 + random.nextInt(2)));
        addSideGate(pick(random, Kind.FDEP, Kind.FDEP, Kind.PDEP), children);
    }

    /** All that can have a bearing on an element, through inputs, triggers and contested spares. */
    private static Set<String> causes(Tree tree, String name) {
        Set<String> causes = new HashSet<>(tree.subtree(name));
        for (int round = 0; round < tree.gates.size(); round++) {
            for (Gate gate : tree.gates) {
                if (gate.kind().isDependency() && !Collections.disjoint(causes, gate.children())) {
                    causes.addAll(tree.subtree(gate.children().get(0)));
                } else if (gate.kind().isSpare()
                        && tree.gates.stream()
                                .anyMatch(rival -> rival.kind().isSpare()
                                        && causes.contains(rival.name())
                                        && !Collections.disjoint(
                                                tree.subtree(rival.name()), tree.subtree(gate.name())))) {
                    causes.addAll(tree.subtree(gate.name()));
                }
            }
        }
        return causes;
    }

    private void addSideGate(Kind kind, List<String> children) {
        if (children.size() > 1) {
            add(new Gate("S" + nodes.size(), kind, 0.4, children));
        }
    }

    private void addModules(Care care, Map<String, List<String>> scopes, List<String> elements) {
        int phases = pick(random, 1, 1, 2);
        double rate = pick(random, 0.8, 3.0);
        Policy policy = pick(random, Policy.FCFS, Policy.PRIO, Policy.RANDOM, pick(random, Policy.values()));
        int size = pick(random, 1, 1, 2);
        String when = care == Care.CREW && random.nextInt(3) == 0 ? alarm(elements) : "";
        scopes.forEach((scope, children) -> {
            if (care == Care.CREW) {
                add(new Crew("Crew" + scope, policy, size, when, children));
            } else if (care == Care.INSPECTION || care == Care.REPLACEMENT) {
                add(new Schedule("Round" + nodes.size(), care == Care.REPLACEMENT, phases, rate, children));
            }
            if (care != Care.NONE && random.nextInt(8) == 0) {
                boolean replaces = care == Care.CREW || random.nextBoolean();
                List<String> listed = new ArrayList<>(some(children, 2));
                if (!replaces && random.nextBoolean()) {
                    // The last element is the top gate.
                    listed.add(elements.get(elements.size() - 1));
                }
                add(new Schedule("Extra" + nodes.size(), replaces, 1, 0.3, listed));
            }
        });
    }

    private String alarm(List<String> elements) {
        List<String> watched = some(elements, 1 + random.nextInt(2));
        return watched.size() == 1
                ? watched.get(0)
                : add(new Gate("Alarm", pick(random, Kind.AND, Kind.OR), 0, watched));
    }

    private static boolean lacksDefaultDormancy(Tree tree, Event event) {
        Set<Kind> above = tree.sparesAbove(event);
        return Double.isNaN(event.dorm())
                && !Double.isNaN(event.lambda())
                && above.contains(Kind.HSP)
                && above.size() > 1;
    }

    private String add(Node node) {
        nodes.add(node);
        return node.name();
    }

    private List<String> names() {
        return nodes.stream().map(Node::name).toList();
    }

    private List<String> eventNames() {
        return nodes.stream().filter(Event.class::isInstance).map(Node::name).toList();
    }

    private List<String> some(List<String> names, int count) {
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, shuffled.size()));
    }

    @SafeVarargs
    private static <T> T pick(Random source, T... options) {
        return options[source.nextInt(options.length)];
    }
}
