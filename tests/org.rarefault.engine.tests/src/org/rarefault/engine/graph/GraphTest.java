package org.rarefault.engine.graph;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rarefault.engine.process.Unsuitable;

public class GraphTest {
    @Test
    public void componentsComeSuccessorsFirst() {
        Components components = new Components(new int[][] {{1}, {2}, {1, 3}, {}, {4}});
        assertEquals(4, components.count());
        assertEquals(components.of(1), components.of(2));
        assertArrayEquals(new int[] {3, 1, 2, 0, 4}, components.order());
        assertTrue(components.isCyclic(components.of(1)) && !components.isBottom(components.of(1)));
        assertTrue(components.isBottom(components.of(3)) && !components.isCyclic(components.of(3)));
        assertTrue(components.isBottom(components.of(4)) && components.isCyclic(components.of(4)));
    }

    @Test
    public void aLongRingNeedsNoStack() {
        int[][] ring = new int[200_000][];
        Arrays.setAll(ring, vertex -> new int[] {(vertex + 1) % ring.length});
        assertEquals(1, new Components(ring).count());
    }

    @Test
    public void aVoteAgreesWithCounting() {
        Bdd bdd = new Bdd(1000);
        int[] inputs = {bdd.variable(3), bdd.variable(0), bdd.variable(0), bdd.not(bdd.variable(1)), bdd.variable(2)};
        for (int k = 1; k <= 6; k++) {
            Diagram diagram = bdd.diagram(bdd.atLeast(k, inputs));
            for (int bits = 0; bits < 16; bits++) {
                int node = diagram.root();
                while (node > Bdd.TRUE) {
                    node = (bits >> diagram.variable()[node] & 1) == 1 ? diagram.high()[node] : diagram.low()[node];
                }
                assertEquals(Integer.bitCount(bits ^ 2) + (bits & 1) >= k, node == Bdd.TRUE);
            }
        }
    }

    @Test
    public void equalFunctionsAreOneNode() {
        Bdd bdd = new Bdd(1000);
        int x = bdd.variable(0);
        int a = bdd.variable(1);
        int b = bdd.variable(2);
        assertEquals(bdd.or(x, bdd.and(a, b)), bdd.and(bdd.or(x, a), bdd.or(b, x)));
    }

    @Test
    public void aDiagramBeyondItsLimitIsRefused() {
        Bdd bdd = new Bdd(500);
        int[] inputs = IntStream.range(0, 100).map(bdd::variable).toArray();
        assertThrows(Unsuitable.class, () -> bdd.atLeast(50, inputs));
    }
}
