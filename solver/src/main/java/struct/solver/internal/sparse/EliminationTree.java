package struct.solver.internal.sparse;

import java.util.Arrays;

/**
 * An order of elimination with its tree and its cost. The tree is in postorder, and each node's child with the
 * longest column comes last, where it can join its parent's supernode.
 *
 * @param order the vertex eliminated at each step
 * @param parent for each step, the first later one that it updates, or -1
 * @param below for each step, the rows of L under its diagonal block
 * @param entries the entries of L, with its diagonal
 * @param flops the sum of the squared lengths of L's columns
 */
record EliminationTree(int[] order, int[] parent, int[] below, long entries, double flops) {
    /** Takes time in proportion to the number of blocks in L. */
    static EliminationTree of(Graph graph, int[] order, Runnable checkpoint) {
        int n = order.length;
        int[] step = inverse(order);
        int[] parent = new int[n];
        int[] below = new int[n];
        int[] visited = new int[n];
        for (int i = 0; i < n; i++) {
            if (i % 64 == 0) {
                checkpoint.run();
            }
            addRow(graph, order[i], step, parent, below, visited);
        }
        long entries = 0;
        double flops = 0;
        for (int i = 0; i < n; i++) {
            for (int k = 1; k <= graph.weight()[order[i]]; k++) {
                long length = (long) below[i] + k;
                entries += length;
                flops += (double) length * (double) length;
            }
        }
        int[] place = postorder(parent, below);
        var tree = new EliminationTree(new int[n], new int[n], new int[n], entries, flops);
        for (int i = 0; i < n; i++) {
            tree.order[place[i]] = order[i];
            tree.parent[place[i]] = parent[i] < 0 ? -1 : place[parent[i]];
            tree.below[place[i]] = below[i];
        }
        return tree;
    }

    /** A row of L has a block in each column on the paths from its blocks in A up to its diagonal. */
    private static void addRow(Graph graph, int v, int[] step, int[] parent, int[] below, int[] visited) {
        int i = step[v];
        int weight = graph.weight()[v];
        parent[i] = -1;
        visited[i] = i;
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            for (int j = step[graph.adjacent()[e]]; j < i && visited[j] != i; j = parent[j]) {
                visited[j] = i;
                below[j] += weight;
                if (parent[j] < 0) {
                    parent[j] = i;
                }
            }
        }
    }

    private static int[] postorder(int[] parent, int[] below) {
        int n = parent.length;
        int[] size = new int[n];
        int[] lastChild = new int[n];
        Arrays.fill(lastChild, -1);
        for (int i = 0; i < n; i++) {
            size[i]++;
            int p = parent[i];
            if (p >= 0) {
                size[p] += size[i];
                if (lastChild[p] < 0 || below[i] >= below[lastChild[p]]) {
                    lastChild[p] = i;
                }
            }
        }
        int[] place = new int[n];
        int[] nextChild = new int[n];
        int nextRoot = n - 1;
        for (int i = n - 1; i >= 0; i--) {
            int p = parent[i];
            if (p < 0) {
                place[i] = nextRoot;
                nextRoot -= size[i];
            } else if (lastChild[p] == i) {
                place[i] = place[p] - 1;
            } else {
                place[i] = nextChild[p];
                nextChild[p] -= size[i];
            }
            nextChild[i] = place[i] - 1 - (lastChild[i] < 0 ? 0 : size[lastChild[i]]);
        }
        return place;
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}
