package struct.solver.internal.stability;

import java.util.Arrays;

/** Disjoint sets of the numbers from 0 up. Each set goes by one of its numbers, its root. */
final class Partition {
    private final int[] parent;

    Partition(int size) {
        parent = new int[size];
        Arrays.setAll(parent, i -> i);
    }

    int root(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Unites two sets under the root of the first. */
    void join(int first, int second) {
        parent[root(second)] = root(first);
    }
}
