package struct.solver.internal.sparse;

/** Chooses the order in which to eliminate the nodes of a graph so that the factor stays sparse. */
public final class Ordering {
    private Ordering() {}

    /** Every node once, the first to be eliminated first, in a postorder of the elimination tree. */
    public static int[] of(BlockGraph pattern, Runnable checkpoint) {
        return tree(pattern.graph(), checkpoint).order();
    }

    static EliminationTree tree(Graph graph, Runnable checkpoint) {
        return EliminationTree.of(graph, MinimumDegree.order(graph, graph.size(), checkpoint), checkpoint);
    }
}
