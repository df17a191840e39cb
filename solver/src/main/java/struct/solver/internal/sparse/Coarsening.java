package struct.solver.internal.sparse;

import java.util.Arrays;
import java.util.Random;

/**
 * A graph of about half the size, in which pairs of neighbours have merged along heavy edges.
 *
 * @param edgeWeight for each entry of the coarse graph's adjacency, how many of the original edges it stands for
 * @param vertexOf the coarse vertex of each fine one
 */
record Coarsening(Graph graph, int[] edgeWeight, int[] vertexOf) {
    static Coarsening of(Graph fine, int[] fineEdgeWeight, Random random) {
        int[] mate = match(fine, fineEdgeWeight, random);
        int[] vertexOf = new int[fine.size()];
        int n = 0;
        for (int v = 0; v < mate.length; v++) {
            vertexOf[v] = mate[v] >= v ? n++ : vertexOf[mate[v]];
        }
        var graph = new Graph(new int[n + 1], new int[fineEdgeWeight.length], new int[n]);
        var coarse = new Coarsening(graph, new int[fineEdgeWeight.length], vertexOf);
        int[] edgeTo = new int[n];
        Arrays.fill(edgeTo, -1);
        for (int v = 0; v < mate.length; v++) {
            if (mate[v] >= v) {
                graph.start()[vertexOf[v] + 1] = graph.start()[vertexOf[v]];
                coarse.absorb(fine, fineEdgeWeight, v, edgeTo);
            }
            if (mate[v] > v) {
                coarse.absorb(fine, fineEdgeWeight, mate[v], edgeTo);
            }
        }
        return coarse;
    }

    /** Adds a fine vertex and its edges to its coarse vertex, which must be the last one so far. */
    private void absorb(Graph fine, int[] fineEdgeWeight, int v, int[] edgeTo) {
        int c = vertexOf[v];
        int[] start = graph.start();
        graph.weight()[c] += fine.weight()[v];
        for (int e = fine.start()[v]; e < fine.start()[v + 1]; e++) {
            int d = vertexOf[fine.adjacent()[e]];
            if (d != c) {
                if (edgeTo[d] < start[c]) {
                    edgeTo[d] = start[c + 1]++;
                    graph.adjacent()[edgeTo[d]] = d;
                }
                edgeWeight[edgeTo[d]] += fineEdgeWeight[e];
            }
        }
    }

    /** The vertex with which each one merges, which may be itself. */
    private static int[] match(Graph graph, int[] edgeWeight, Random random) {
        int n = graph.size();
        int[] shuffled = new int[n];
        for (int i = 0; i < n; i++) {
            int j = random.nextInt(i + 1);
            shuffled[i] = shuffled[j];
            shuffled[j] = i;
        }
        int[] mate = new int[n];
        Arrays.fill(mate, -1);
        int heaviestPair = graph.totalWeight() / 16;
        for (int v : shuffled) {
            if (mate[v] < 0) {
                int u = closestSingle(graph, edgeWeight, mate, v, heaviestPair - graph.weight()[v]);
                mate[v] = u;
                mate[u] = v;
            }
        }
        return mate;
    }

    private static int closestSingle(Graph graph, int[] edgeWeight, int[] mate, int v, int heaviest) {
        int closest = v;
        int strongest = 0;
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.adjacent()[e];
            if (mate[u] < 0 && edgeWeight[e] > strongest && graph.weight()[u] <= heaviest) {
                closest = u;
                strongest = edgeWeight[e];
            }
        }
        return closest;
    }
}
