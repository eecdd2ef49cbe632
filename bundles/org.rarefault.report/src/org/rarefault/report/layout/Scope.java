package org.rarefault.report.layout;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.rarefault.model.Dialect;

/**
 * What to draw of a model.
 *
 * @param root the name of the element whose subtree is drawn; if empty, the whole model
 * @param levels how many levels are drawn, of which the root or top event is the first
 * @param dialect replaces the file's own, which decides whether a seq can be an input
 */
public record Scope(Optional<String> root, OptionalInt levels, Set<Layer> layers, Optional<Dialect> dialect) {
    public static final Scope ALL =
            new Scope(Optional.empty(), OptionalInt.empty(), Set.of(Layer.values()), Optional.empty());

    public Scope {
        if (levels.orElse(1) < 1) {
            throw new IllegalArgumentException("at least one level must be drawn");
        }
        layers = Set.copyOf(layers);
    }

    public Scope withRoot(Optional<String> name) {
        return new Scope(name, levels, layers, dialect);
    }

    public Scope withLevels(int count) {
        return new Scope(root, OptionalInt.of(count), layers, dialect);
    }

    public Scope withLayer(Layer layer, boolean shown) {
        Set<Layer> next = new HashSet<>(layers);
        if (shown) {
            next.add(layer);
        } else {
            next.remove(layer);
        }
        return new Scope(root, levels, next, dialect);
    }

    public Scope withDialect(Optional<Dialect> replacement) {
        return new Scope(root, levels, layers, replacement);
    }

    boolean isWhole() {
        return root.isEmpty() && levels.isEmpty();
    }
}
