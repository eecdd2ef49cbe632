package org.rarefault.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rarefault.model.Element;

/**
 * The elements that keep their places from left to right, while the layout moves the others to avoid crossings: the
 * inputs of ordered gates, events, and gates that share no input. Where two gates want opposite orders, the first has
 * its way.
 */
final class ReadingOrder {
    private ReadingOrder() {}

    static List<Element> of(Relations relations, Excerpt excerpt) {
        Map<Element, List<Element>> predecessors = new HashMap<>();
        for (Element parent : excerpt.elements()) {
            List<Element> inputs = excerpt.inputs(parent).stream()
                    .filter(input -> !relations.isConstraint(input))
                    .toList();
            for (int i = 0; i < inputs.size(); i++) {
                Element input = inputs.get(i);
                if (Captions.isOrdered(parent)) {
                    predecessors
                            .computeIfAbsent(input, key -> new ArrayList<>())
                            .addAll(inputs.subList(Math.max(0, i - 1), i));
                } else if (!relations.isConstraint(parent) && !sharesAnInput(input, relations, excerpt)) {
                    predecessors.computeIfAbsent(input, key -> new ArrayList<>());
                }
            }
        }
        List<Element> waiting = new ArrayList<>(excerpt.elements());
        waiting.retainAll(predecessors.keySet());
        Set<Element> placed = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            Element next = waiting.stream()
                    .filter(element -> placed.containsAll(predecessors.get(element)))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            placed.add(next);
        }
        return List.copyOf(placed);
    }

    private static boolean sharesAnInput(Element gate, Relations relations, Excerpt excerpt) {
        return excerpt.inputs(gate).stream()
                .flatMap(input -> relations.parents(input).stream())
                .anyMatch(other -> other != gate && excerpt.contains(other) && !relations.isConstraint(other));
    }
}
