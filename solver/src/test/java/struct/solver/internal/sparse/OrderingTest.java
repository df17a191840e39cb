package struct.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.internal.sparse.Patterns.NEVER_CANCEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class OrderingTest {
    @RepeatedTest(20)
    void countsTheEntriesThatEliminationMakes(RepetitionInfo run) {
        int seed = run.getCurrentRepetition();
        var random = new Random(seed);
        BlockGraph pattern = Patterns.random(random, 40 * seed, random.nextInt(200 * seed));
        Graph graph = pattern.graph();
        int[] dissected = NestedDissection.order(graph, NEVER_CANCEL);
        assertEquals(
                eliminate(graph, dissected),
                EliminationTree.of(graph, dissected, NEVER_CANCEL).entries());

        Symbolic symbolic = Symbolic.of(pattern, NEVER_CANCEL);
        assertEquals(eliminate(graph, Ordering.of(pattern, NEVER_CANCEL)), symbolic.entries());
        assertTrue(symbolic.bytes() >= Double.BYTES * symbolic.entries());
    }

    @Test
    void aChainAStarAndATreeHaveNoFill() {
        int n = 3000;
        var random = new Random(1);
        List<int[]> chain = new ArrayList<>();
        List<int[]> star = new ArrayList<>();
        List<int[]> tree = new ArrayList<>();
        for (int v = 1; v < n; v++) {
            chain.add(new int[] {v, v - 1});
            star.add(new int[] {v, 0});
            tree.add(new int[] {v, random.nextInt(v)});
        }
        for (List<int[]> pairs : List.of(chain, star, tree)) {
            assertEquals(
                    2 * n - 1,
                    Symbolic.of(Patterns.shuffled(n, 1, pairs), NEVER_CANCEL).entries());
        }
    }

    /** CHOLMOD with METIS has 2.3e7 entries for this frame of 20 × 20 bays and 20 storeys. */
    @Test
    void aLargeFrameFillsLittleMoreThanWithMetis() {
        long entries = Symbolic.of(Patterns.grid(21, 21, 20, 6), NEVER_CANCEL).entries();
        assertTrue(entries < 1.1 * 2.3e7, entries + " entries");
    }

    @Test
    void dissectionCopesWithAGraphThatNothingSeparates() {
        int n = 70;
        List<int[]> pairs = IntStream.range(0, n * n)
                .mapToObj(k -> new int[] {k / n, k % n})
                .toList();
        Graph complete = Patterns.shuffled(n, 1, pairs).graph();
        assertEquals(n * (n + 1) / 2, eliminate(complete, NestedDissection.order(complete, NEVER_CANCEL)));
    }

    /** The entries of L, found by joining the neighbours of each vertex as it goes. */
    private static long eliminate(Graph graph, int[] order) {
        assertArrayEquals(
                IntStream.range(0, graph.size()).toArray(),
                Arrays.stream(order).sorted().toArray());
        BitSet[] neighbours = new BitSet[graph.size()];
        for (int v = 0; v < graph.size(); v++) {
            neighbours[v] = new BitSet();
            Arrays.stream(graph.adjacent(), graph.start()[v], graph.start()[v + 1])
                    .forEach(neighbours[v]::set);
        }
        var gone = new BitSet();
        long entries = 0;
        for (int v : order) {
            gone.set(v);
            neighbours[v].andNot(gone);
            long size = graph.weight()[v];
            entries += size * (size + 1) / 2;
            for (int u : neighbours[v].stream().toArray()) {
                entries += size * graph.weight()[u];
                neighbours[u].or(neighbours[v]);
            }
        }
        return entries;
    }
}
