package struct.solver.internal.sparse;

import java.util.Arrays;

/**
 * Runs of columns of L that share their rows. Rows and columns are numbered in the order of elimination.
 *
 * <p>A supernode lists its rows from the last up, so its own columns end the list. Each column is an array of its own
 * that follows this list as far as its diagonal. Thus the triangle is packed, and yet a row has one index in all the
 * columns, which the JIT needs to vectorise a loop over several of them.
 *
 * @param first the first column of each supernode, and at the end the number of columns
 * @param parent the first supernode that each one updates, or -1
 * @param rows the rows of each supernode, descending
 */
record Supernodes(int[] first, int[] parent, int[][] rows) {
    static Supernodes of(Graph graph, EliminationTree tree, Runnable checkpoint) {
        int n = graph.size();
        int[] column = new int[n + 1];
        for (int i = 0; i < n; i++) {
            column[i + 1] = column[i] + graph.weight()[tree.order()[i]];
        }
        int[] owner = amalgamate(tree, column);
        int count = n == 0 ? 0 : owner[n - 1] + 1;
        var supernodes = new Supernodes(new int[count + 1], new int[count], new int[count][]);
        for (int i = 0; i < n; i++) {
            int s = owner[i];
            if (i == n - 1 || owner[i + 1] != s) {
                supernodes.first[s + 1] = column[i + 1];
                supernodes.parent[s] = tree.parent()[i] < 0 ? -1 : owner[tree.parent()[i]];
                supernodes.rows[s] = new int[supernodes.width(s) + tree.below()[i]];
            }
        }
        int[] step = EliminationTree.inverse(tree.order());
        int[] filled = new int[count];
        int[] visited = new int[count];
        Arrays.fill(visited, -1);
        for (int i = n - 1; i >= 0; i--) {
            if (i % 64 == 0) {
                checkpoint.run();
            }
            int v = tree.order()[i];
            visited[owner[i]] = i;
            supernodes.append(owner[i], column[i], column[i + 1], filled);
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int j = step[graph.adjacent()[e]];
                for (int s = owner[j]; j < i && visited[s] != i; s = supernodes.parent[s]) {
                    visited[s] = i;
                    supernodes.append(s, column[i], column[i + 1], filled);
                }
            }
        }
        return supernodes;
    }

    private void append(int s, int from, int to, int[] filled) {
        for (int row = to - 1; row >= from; row--) {
            rows[s][filled[s]++] = row;
        }
    }

    /** The supernode of each step. A child joins its parent if few zeros must then be stored: wide blocks are faster. */
    private static int[] amalgamate(EliminationTree tree, int[] column) {
        int[] owner = new int[tree.order().length];
        int begin = 0;
        long zeros = 0;
        for (int i = 1; i < owner.length; i++) {
            long width = (long) column[i + 1] - column[begin];
            long newRows = (long) column[i + 1] - column[i] + tree.below()[i] - tree.below()[i - 1];
            zeros += newRows * (column[i] - column[begin]);
            long stored = width * (width + 1) / 2 + width * tree.below()[i];
            int tolerance = width <= 8 ? 2 : width <= 24 ? 5 : 40;
            if (tree.parent()[i - 1] == i && (newRows == 0 || zeros * tolerance <= stored)) {
                owner[i] = owner[i - 1];
            } else {
                owner[i] = owner[i - 1] + 1;
                begin = i;
                zeros = 0;
            }
        }
        return owner;
    }

    int count() {
        return rows.length;
    }

    int mostRows() {
        int most = 0;
        for (int[] list : rows) {
            most = Math.max(most, list.length);
        }
        return most;
    }

    int width(int s) {
        return first[s + 1] - first[s];
    }

    /** How many of the supernode's rows lie under its own columns. They begin its list. */
    int below(int s) {
        return rows[s].length - width(s);
    }
}
