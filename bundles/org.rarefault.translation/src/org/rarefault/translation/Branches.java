package org.rarefault.translation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.rarefault.engine.paths.ComponentTypes;
import org.rarefault.engine.process.Cursor;
import org.rarefault.ioimc.CompositionCursor;
import org.rarefault.translation.automata.EventAutomaton;
import org.rarefault.translation.tree.Role;
import org.rarefault.translation.tree.Tree;

/** The component types of a tree: the events under each input of the {@code or} gates at its top. */
final class Branches implements ComponentTypes {
    private final List<BitSet> events = new ArrayList<>();
    private final BitSet counted = new BitSet();

    Branches(Tree tree) {
        IntPredicate isOr = id -> tree.role(id) instanceof Role.Vote vote && vote.threshold() == 1;
        BitSet top = Tree.closure(List.of(tree.target()), id -> isOr.test(id) ? tree.inputs(id) : List.of());
        // Equal events trade places as they wear, so they must be of one type.
        Map<Role, BitSet> single = new LinkedHashMap<>();
        top.stream().filter(isOr.negate()).forEach(id -> {
            if (tree.role(id) instanceof Role.Event && tree.inputs(id).isEmpty()) {
                single.computeIfAbsent(tree.role(id), role -> new BitSet()).set(id);
            } else {
                counted.set(events.size(), isCounted(tree, id));
                events.add(eventsBehind(tree, id));
            }
        });
        events.addAll(single.values());
    }

    private static boolean isCounted(Tree tree, int id) {
        List<Integer> inputs = tree.inputs(id);
        return tree.role(id) instanceof Role.Vote
                && Set.copyOf(inputs).size() == inputs.size()
                && inputs.stream()
                        .allMatch(input -> tree.role(input) instanceof Role.Event event
                                && event.phases() == 1
                                && tree.inputs(input).isEmpty());
    }

    private static BitSet eventsBehind(Tree tree, int branch) {
        BitSet behind = Tree.closure(List.of(branch), tree::causes);
        BitSet events = new BitSet();
        behind.stream().filter(id -> tree.role(id) instanceof Role.Event).forEach(events::set);
        return events;
    }

    @Override
    public int count() {
        return events.size();
    }

    @Override
    public boolean includes(int type, Cursor cursor, int move) {
        return events.get(type).get(((CompositionCursor) cursor).automaton(move));
    }

    @Override
    public boolean isCounted(int type) {
        return counted.get(type);
    }

    @Override
    public long[] wear(Cursor cursor) {
        long[] wear = new long[events.size()];
        for (int type = 0; type < wear.length; type++) {
            BitSet members = events.get(type);
            for (int id = members.nextSetBit(0); id >= 0; id = members.nextSetBit(id + 1)) {
                wear[type] += ((CompositionCursor) cursor).get(id, EventAutomaton.LEVEL);
            }
        }
        return wear;
    }
}
