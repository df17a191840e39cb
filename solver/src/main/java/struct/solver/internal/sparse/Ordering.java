package struct.solver.internal.sparse;

import java.util.Arrays;

/** Chooses the order in which to eliminate the nodes of a graph so that the factor stays sparse. */
public final class Ordering {
    /** Dissection takes about as long for each node as this many operations of the factorisation. */
    private static final double FLOPS_PER_DISSECTED_NODE = 2e5;

    private Ordering() {}

    /** Every node once, the first to be eliminated first, in a postorder of the elimination tree. */
    public static int[] of(BlockGraph pattern, Runnable checkpoint) {
        return tree(pattern.graph(), checkpoint).order();
    }

    /** Minimum degree; or nested dissection, if the factorisation is long enough to pay for it and gets shorter. */
    static EliminationTree tree(Graph graph, Runnable checkpoint) {
        // Hubs, such as the centre of a wheel, go last: each of their neighbours would cost a pass over all the others.
        int n = graph.size();
        double hubDegree = 10 * Math.sqrt(n);
        int[] vertices = new int[n];
        int others = 0;
        int hubs = n;
        for (int v = 0; v < n; v++) {
            vertices[graph.degree(v) > hubDegree ? --hubs : others++] = v;
        }
        Graph rest = others == n ? graph : graph.induced(Arrays.copyOf(vertices, others), new int[n]);

        int[] byDegree = rearranged(vertices, MinimumDegree.order(rest, others, checkpoint));
        var best = EliminationTree.of(graph, byDegree, checkpoint);
        if (best.flops() <= FLOPS_PER_DISSECTED_NODE * n) {
            return best;
        }
        int[] byDissection = rearranged(vertices, NestedDissection.order(rest, checkpoint));
        var dissected = EliminationTree.of(graph, byDissection, checkpoint);
        return dissected.flops() < best.flops() ? dissected : best;
    }

    /** The vertices, with as many of the first ones as the order names put in that order. */
    private static int[] rearranged(int[] vertices, int[] order) {
        int[] result = vertices.clone();
        for (int i = 0; i < order.length; i++) {
            result[i] = vertices[order[i]];
        }
        return result;
    }
}
