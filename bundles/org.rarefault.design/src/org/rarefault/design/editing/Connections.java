package org.rarefault.design.editing;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.Composite;
import org.rarefault.model.Dependency;
import org.rarefault.model.Element;
import org.rarefault.model.Gate;
import org.rarefault.model.Network;
import org.rarefault.model.PriorityGate;
import org.rarefault.model.RepairCrew;
import org.rarefault.model.RepairPolicy;
import org.rarefault.model.Sequence;
import org.rarefault.model.SpareGate;
import org.rarefault.model.VotingGate;

/** The edges of a diagram: from an element to those that it lists. */
public final class Connections {
    private Connections() {}

    /** Each once, in the order of the file. */
    public static List<Element> targets(Element source) {
        Stream<Element> listed = source instanceof Network network
                ? Networks.members(network)
                : source instanceof Composite composite ? composite.getChildren().stream() : Stream.empty();
        return listed.filter(target -> !target.eIsProxy()).distinct().toList();
    }

    /** A seq can in the default dialect; validation reports it in the others. */
    public static boolean canFail(Element element) {
        return element instanceof BasicEvent
                || element instanceof Gate
                || element instanceof Network
                || element instanceof Sequence;
    }

    /** Whether the order of the children changes the meaning. */
    public static boolean isOrdered(Element element) {
        return element instanceof PriorityGate
                || element instanceof SpareGate
                || element instanceof Sequence
                || element instanceof RepairCrew crew && crew.getPolicy() == RepairPolicy.PRIORITY;
    }

    /** What an edge says: a position, a role or a multiplicity; often nothing. */
    public static String role(Element source, Element target) {
        if (source instanceof Network network) {
            return Networks.role(network, target);
        }
        List<Element> children = source instanceof Composite composite ? composite.getChildren() : List.of();
        int index = children.indexOf(target);
        if (source instanceof Dependency) {
            return index == 0 ? "trigger" : "";
        }
        if (isOrdered(source)) {
            return String.valueOf(index + 1);
        }
        int times = Collections.frequency(children, target);
        return times > 1 ? "×" + times : "";
    }

    public static void requireConnectable(Element source, Element target) {
        if (source instanceof BasicEvent) {
            throw new Refusal("A basic event has no inputs. Draw from the gate to its input.");
        }
        requireFailing(target);
        requireNoRepeats(source);
        if (source instanceof RepairCrew && !(target instanceof BasicEvent)) {
            throw new Refusal("A crew repairs only basic events.");
        }
        if (targets(source).contains(target)) {
            throw new Refusal(Notation.quoted(source) + " lists " + Notation.quoted(target) + " already.");
        }
        if (canFail(source) && reaches(target, source)) {
            throw new Refusal("That would make a cycle: " + Notation.quoted(source) + " would be an input of itself.");
        }
    }

    private static void requireFailing(Element target) {
        if (!canFail(target)) {
            throw new Refusal(
                    Notation.quoted(target) + " never fails, so nothing can list it. Draw from it to what it acts on.");
        }
    }

    /** EMF's undo would put a repeated child back only once, which changes what a voting gate counts. */
    static void requireNoRepeats(Element source) {
        if (source instanceof Composite composite
                && composite.getChildren().size() > targets(source).size()) {
            throw new Refusal(Notation.quoted(source) + " lists an input twice. Change its inputs in the text editor.");
        }
    }

    private static boolean reaches(Element start, Element goal) {
        Set<Element> seen = new HashSet<>(List.of(start));
        Deque<Element> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            targets(pending.pop()).stream()
                    .filter(Connections::canFail)
                    .filter(seen::add)
                    .forEach(pending::push);
        }
        return seen.contains(goal);
    }

    /** The target becomes the last child. */
    public static void connect(Element source, Element target) {
        requireConnectable(source, target);
        if (source instanceof Composite composite) {
            composite.getChildren().add(target);
            recount(composite);
        } else if (source instanceof Network network) {
            Networks.addTerminal(network, target);
        }
    }

    /** Refuses to let a dependent slip into the place of the trigger. */
    static void requireRemovable(Element source, Element target) {
        if (position(source, target) > 0) {
            requireNoRepeats(source);
        }
        if (source instanceof Dependency dependency
                && dependency.getChildren().size() > 1
                && dependency.getChildren().get(0) == target) {
            throw new Refusal(Notation.quoted(target) + " is the trigger of " + Notation.quoted(source)
                    + ". Reconnect that edge, or delete the dependency first.");
        }
    }

    public static void disconnect(Element source, Element target) {
        requireRemovable(source, target);
        if (source instanceof Composite composite && composite.getChildren().remove(target)) {
            recount(composite);
        } else if (source instanceof Network network) {
            Networks.remove(network, target);
        }
    }

    /** The new target takes the place of the old one. */
    public static void moveTarget(Element source, Element old, Element target) {
        requireConnectable(source, target);
        if (source instanceof Composite composite) {
            composite.getChildren().set(composite.getChildren().indexOf(old), target);
        } else if (source instanceof Network network) {
            Networks.replace(network, old, target);
        }
    }

    public static void moveSource(Element old, Element source, Element target) {
        requireRemovable(old, target);
        connect(source, target);
        disconnect(old, target);
    }

    /** @param position counts from 1 */
    public static void reorder(Element source, Element target, int position) {
        if (!(source instanceof Composite composite) || !composite.getChildren().contains(target)) {
            throw new Refusal("This edge has no position.");
        }
        requireNoRepeats(source);
        EList<Element> children = composite.getChildren();
        if (position < 1 || position > children.size()) {
            throw new Refusal("A position is a whole number from 1 to " + children.size() + ".");
        }
        children.move(position - 1, children.indexOf(target));
    }

    /** Counts from 1; 0 if the source has no such child. */
    public static int position(Element source, Element target) {
        return source instanceof Composite composite ? composite.getChildren().indexOf(target) + 1 : 0;
    }

    /** Makes the crew wait for an element's failure. */
    public static void call(RepairCrew crew, Element caller) {
        requireFailing(caller);
        crew.setWhen(caller);
    }

    /** K stays, even above N: that is an error to be seen, not one to be mended by a guess. */
    static void recount(Element element) {
        if (element instanceof VotingGate vote && vote.getTotal() != null) {
            vote.setTotal(vote.getChildren().size());
        }
    }
}
