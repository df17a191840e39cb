package struct.solver.internal.sparse;

import java.util.Arrays;
import java.util.Random;

/**
 * Finds a small vertex separator of a connected graph, as the best from two methods. A front of a breadth-first search
 * is hard to beat on the regular grids that most large structures are. The multilevel method, which cuts a coarsened
 * graph and refines the cut on the way back, does well on the rest.
 */
final class Separators {
    private static final int COARSEST = 60;
    /** On smaller graphs the multilevel method costs more than it saves. */
    private static final int LEAST_FOR_MULTILEVEL = 400;

    private Separators() {}

    static Bisection find(Graph graph, Random random, Runnable checkpoint) {
        Bisection front = bestFront(graph, 2, random, checkpoint);
        if (graph.size() < LEAST_FOR_MULTILEVEL) {
            return front;
        }
        int[] edgeWeight = new int[graph.adjacent().length];
        Arrays.fill(edgeWeight, 1);
        return better(front, multilevel(graph, edgeWeight, random, checkpoint));
    }

    private static Bisection multilevel(Graph graph, int[] edgeWeight, Random random, Runnable checkpoint) {
        if (graph.size() > COARSEST) {
            checkpoint.run();
            Coarsening coarse = Coarsening.of(graph, edgeWeight, random);
            if (coarse.graph().size() < 0.9 * graph.size()) {
                Bisection cut = multilevel(coarse.graph(), coarse.edgeWeight(), random, checkpoint);
                return cut.projected(graph, coarse.vertexOf()).refine(checkpoint);
            }
        }
        return bestFront(graph, 3, random, checkpoint);
    }

    /** Each search starts from a vertex that is as far as can be from a random one. */
    private static Bisection bestFront(Graph graph, int attempts, Random random, Runnable checkpoint) {
        Bisection best = front(graph, random).refine(checkpoint);
        for (int attempt = 1; attempt < attempts; attempt++) {
            best = better(best, front(graph, random).refine(checkpoint));
        }
        return best;
    }

    private static Bisection front(Graph graph, Random random) {
        int n = graph.size();
        int[] queue = new int[n];
        graph.search(random.nextInt(n), new boolean[n], queue, 0);
        graph.search(queue[n - 1], new boolean[n], queue, 0);
        return Bisection.grown(graph, queue);
    }

    private static Bisection better(Bisection a, Bisection b) {
        return b.cost() < a.cost() ? b : a;
    }
}
