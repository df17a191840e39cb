package struct.solver.internal.sparse;

import java.util.Arrays;

/** An undirected graph with weighted vertices. The neighbours of v are {@code adjacent[start[v] .. start[v + 1])}. */
record Graph(int[] start, int[] adjacent, int[] weight) {
    int size() {
        return weight.length;
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }

    /**
     * Lists the component of the root, breadth first, in the queue from {@code from} on, and marks it as seen.
     *
     * @return where the list ends
     */
    int search(int root, boolean[] seen, int[] queue, int from) {
        int end = from;
        queue[end++] = root;
        seen[root] = true;
        for (int i = from; i < end; i++) {
            for (int e = start[queue[i]]; e < start[queue[i] + 1]; e++) {
                if (!seen[adjacent[e]]) {
                    seen[adjacent[e]] = true;
                    queue[end++] = adjacent[e];
                }
            }
        }
        return end;
    }

    /**
     * The graph on the given vertices, numbered in the order given.
     *
     * @param local scratch with a zero for every vertex of this graph, which is left as it was found
     */
    Graph induced(int[] vertices, int[] local) {
        int edges = 0;
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i + 1;
            edges += degree(vertices[i]);
        }
        int[] subStart = new int[vertices.length + 1];
        int[] subAdjacent = new int[edges];
        int[] subWeight = new int[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            subStart[i + 1] = copyNeighbours(vertices[i], local, subAdjacent, subStart[i]);
            subWeight[i] = weight[vertices[i]];
        }
        for (int v : vertices) {
            local[v] = 0;
        }
        return new Graph(subStart, Arrays.copyOf(subAdjacent, subStart[vertices.length]), subWeight);
    }

    private int copyNeighbours(int v, int[] local, int[] into, int from) {
        int next = from;
        for (int e = start[v]; e < start[v + 1]; e++) {
            if (local[adjacent[e]] > 0) {
                into[next++] = local[adjacent[e]] - 1;
            }
        }
        return next;
    }
}
