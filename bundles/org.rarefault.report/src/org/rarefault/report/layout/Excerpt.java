package org.rarefault.report.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rarefault.model.Dependency;
import org.rarefault.model.Element;
import org.rarefault.model.MaintenanceModule;

/** The elements that a scope takes from a model. Nothing here recurses, so a tree may have any depth. */
final class Excerpt {
    static final int MAX_ELEMENTS = 1000;
    static final int MAX_CONNECTIONS = 2000;
    static final int MAX_ROWS_PASSED = 5000;

    private final Relations relations;
    private final Scope scope;
    private final Map<Element, Integer> levels = new LinkedHashMap<>();
    private final Deque<Element> pending = new ArrayDeque<>();
    private final Set<Element> roots = new LinkedHashSet<>();
    private final Set<Element> modules = new LinkedHashSet<>();
    private final List<Element> preorder = new ArrayList<>();
    private final List<Element> postorder = new ArrayList<>();

    Excerpt(Relations relations, Scope scope) {
        this.relations = relations;
        this.scope = scope;
        chooseRoots();
        roots.forEach(root -> add(root, 1));
        while (!pending.isEmpty() && levels.size() <= MAX_ELEMENTS) {
            visit(pending.remove());
        }
        order();
    }

    private void chooseRoots() {
        Optional<Element> root = scope.root().isPresent() ? scope.root().flatMap(relations::named) : relations.top();
        if (root.isPresent() && root.get() instanceof MaintenanceModule && !scope.isWhole()) {
            roots.addAll(mentioned(root.get()));
        } else {
            root.ifPresent(roots::add);
        }
        if (scope.isWhole() || root.isEmpty()) {
            addOtherRoots();
        }
    }

    /** An element that the top event does not reach belongs to the first layer that does, if any. */
    private void addOtherRoots() {
        Set<Element> reached = new HashSet<>();
        roots.forEach(root -> reach(root, reached));
        for (Element element : relations.elements()) {
            if (relations.isConstraint(element)) {
                reach(element, reached);
                if (isShown(element)) {
                    roots.add(element);
                }
            }
        }
        for (Element module : relations.elements()) {
            if (module instanceof MaintenanceModule) {
                for (Element element : mentioned(module)) {
                    if (reach(element, reached) && isShown(module)) {
                        roots.add(element);
                    }
                }
                reached.add(module);
                if (isShown(module)) {
                    modules.add(module);
                }
            }
        }
        // After the elements that nothing lists, only cycles are left.
        Stream.concat(
                        relations.elements().stream()
                                .filter(element -> relations.parents(element).isEmpty()),
                        relations.elements().stream())
                .forEachOrdered(element -> {
                    if (reach(element, reached)) {
                        roots.add(element);
                    }
                });
    }

    private List<Element> mentioned(Element module) {
        return Stream.concat(relations.callers(module).stream(), relations.children(module).stream())
                .toList();
    }

    /** Adds all below an element to a set, and tells whether the element was new to it. */
    private boolean reach(Element start, Set<Element> reached) {
        if (!reached.add(start)) {
            return false;
        }
        Deque<Element> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            below(open.pop()).stream().filter(reached::add).forEach(open::push);
        }
        return true;
    }

    private List<Element> below(Element element) {
        return element instanceof MaintenanceModule ? List.of() : relations.children(element);
    }

    private boolean isShown(Element element) {
        return element instanceof MaintenanceModule
                ? scope.layers().contains(Layer.MAINTENANCE)
                : !relations.isConstraint(element) || scope.layers().contains(Layer.DEPENDENCIES);
    }

    private void add(Element element, int level) {
        if (levels.putIfAbsent(element, level) == null) {
            pending.add(element);
        }
    }

    private void visit(Element element) {
        int level = levels.get(element);
        List<Element> children = below(element);
        if (relations.isConstraint(element) && !roots.contains(element)) {
            // It is here for what it does to the subtree, so it brings its trigger and nothing else.
            if (element instanceof Dependency && !children.isEmpty()) {
                add(children.get(0), level);
            }
        } else if (!isCut(element)) {
            children.stream().filter(this::isShown).forEach(child -> add(child, level + 1));
        }
        for (Element parent : relations.parents(element)) {
            if (parent instanceof MaintenanceModule && isShown(parent)) {
                modules.add(parent);
            } else if (relations.isConstraint(parent) && isShown(parent) && actsOn(parent, element)) {
                add(parent, level);
            }
        }
    }

    private boolean actsOn(Element constraint, Element child) {
        List<Element> children = relations.children(constraint);
        return !(constraint instanceof Dependency) || children.get(0) != child || children.lastIndexOf(child) > 0;
    }

    private void order() {
        Set<Element> seen = new HashSet<>();
        Deque<Element> path = new ArrayDeque<>();
        Deque<Iterator<Element>> choices = new ArrayDeque<>();
        // Constraints come before their triggers in this map.
        choices.push(levels.keySet().iterator());
        while (!choices.isEmpty()) {
            Iterator<Element> choice = choices.element();
            if (choice.hasNext()) {
                Element next = choice.next();
                if (seen.add(next)) {
                    preorder.add(next);
                    path.push(next);
                    choices.push(inputs(next).iterator());
                }
            } else {
                choices.pop();
                if (!path.isEmpty()) {
                    postorder.add(path.pop());
                }
            }
        }
    }

    /** The elements of the tree, depth first and from left to right. */
    List<Element> elements() {
        return preorder;
    }

    /** The maintenance modules that concern the excerpt. */
    Set<Element> modules() {
        return modules;
    }

    boolean contains(Element element) {
        return levels.containsKey(element);
    }

    /** Whether an element has inputs that lie below the last level. */
    boolean isCut(Element element) {
        return levels.getOrDefault(element, 0) >= scope.levels().orElse(Integer.MAX_VALUE)
                && !relations.isConstraint(element)
                && !below(element).isEmpty();
    }

    /** What an element lists if connections are drawn to that, whether in the excerpt or not. */
    List<Element> listed(Element element) {
        return isCut(element) ? List.of() : below(element);
    }

    List<Element> inputs(Element element) {
        return listed(element).stream().filter(this::contains).toList();
    }

    /** The limit that the excerpt exceeds, if any. */
    Optional<String> excess() {
        if (levels.size() + modules.size() > MAX_ELEMENTS) {
            return Optional.of(MAX_ELEMENTS + " elements");
        } else if (preorder.stream()
                        .mapToLong(element -> inputs(element).size())
                        .sum()
                > MAX_CONNECTIONS) {
            return Optional.of(MAX_CONNECTIONS + " connections");
        } else if (rowsPassed() > MAX_ROWS_PASSED) {
            return Optional.of(MAX_ROWS_PASSED + " rows that connections pass on their way");
        }
        return Optional.empty();
    }

    /** The layout pays for each as for an element. This counts them with every element as high up as it can be. */
    private long rowsPassed() {
        Map<Element, Integer> rows = new HashMap<>();
        Set<Element> placed = new HashSet<>();
        for (int i = postorder.size() - 1; i >= 0; i--) {
            Element element = postorder.get(i);
            int row = rows.computeIfAbsent(element, key -> 0);
            placed.add(element);
            inputs(element).stream()
                    .filter(input -> !placed.contains(input))
                    .forEach(input -> rows.merge(input, row + 1, Math::max));
        }
        return preorder.stream()
                .flatMapToLong(element -> inputs(element).stream()
                        .mapToLong(input -> Math.max(0, Math.abs(rows.get(input) - rows.get(element)) - 1)))
                .sum();
    }
}
