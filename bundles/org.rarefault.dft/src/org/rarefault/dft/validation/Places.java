package org.rarefault.dft.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTree;

/** Finds the text of places. A list is searched once, however many of its members are asked for. */
public final class Places {
    private final Map<Place, List<INode>> lists = new HashMap<>();

    /** Where a place starts; 0 for the whole tree, and for what has no text yet. */
    public int offset(Place place) {
        return place.object() instanceof FaultTree
                ? 0
                : node(place)
                        .or(() -> node(new Place(place.object(), null, 0)))
                        .map(INode::getOffset)
                        .orElse(0);
    }

    /** The keyword that follows the name of an element, in lower case. The model does not tell synonyms apart. */
    static String keyword(Element element) {
        INode node = NodeModelUtils.getNode(element);
        if (node == null) {
            return "";
        }
        return StreamSupport.stream(node.getLeafNodes().spliterator(), false)
                .filter(leaf -> !leaf.isHidden())
                .skip(1)
                .findFirst()
                .map(leaf -> leaf.getText().toLowerCase(Locale.ROOT))
                .orElse("");
    }

    Optional<INode> node(Place place) {
        EStructuralFeature feature = place.feature();
        if (feature == null) {
            return Optional.ofNullable(NodeModelUtils.getNode(place.object()));
        }
        List<INode> nodes = lists.computeIfAbsent(
                Place.of(place.object(), feature), key -> NodeModelUtils.findNodesForFeature(place.object(), feature));
        return place.index() < nodes.size() ? Optional.of(nodes.get(place.index())) : Optional.empty();
    }
}
