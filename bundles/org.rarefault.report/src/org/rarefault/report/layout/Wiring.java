package org.rarefault.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rarefault.model.Dependency;
import org.rarefault.model.Element;

/** The connections of an excerpt. Inputs share one outlet of their gate, unless their order matters. */
final class Wiring {
    private final List<Connection> connections = new ArrayList<>();
    private final Map<Element, List<String>> outlets = new HashMap<>();
    private final Map<Element, Integer> inlets = new HashMap<>();

    Wiring(Relations relations, Excerpt excerpt) {
        for (Element source : excerpt.elements()) {
            List<String> labels = new ArrayList<>();
            int position = 0;
            for (Element target : excerpt.listed(source)) {
                boolean skipped = relations.isConstraint(target) && !(source instanceof Dependency);
                position += skipped ? 0 : 1;
                if (!excerpt.contains(target)) {
                    continue;
                }
                Connection.Role role =
                        skipped || relations.isConstraint(source) ? Connection.Role.CONSTRAINT : Connection.Role.INPUT;
                String label = Captions.isOrdered(source) && !skipped ? String.valueOf(position) : "";
                if (source instanceof Dependency) {
                    role = position == 1 ? Connection.Role.TRIGGER : Connection.Role.DEPENDENT;
                    label = position == 1 ? "T" : "";
                }
                if (labels.isEmpty() || !labels.get(labels.size() - 1).equals(label)) {
                    labels.add(label);
                }
                connections.add(new Connection(source, labels.size() - 1, target, role));
                inlets.merge(target, 1, Integer::sum);
            }
            outlets.put(source, labels);
        }
    }

    List<Connection> connections() {
        return connections;
    }

    /** The label of each outlet, which may be empty, from left to right. */
    List<String> outlets(Element element) {
        return outlets.getOrDefault(element, List.of());
    }

    /** How many connections end at an element. */
    int inlets(Element element) {
        return inlets.getOrDefault(element, 0);
    }
}
