package struct.solver.internal.sparse;

/**
 * The supernodes, cut into runs of columns that one thread computes at a time.
 *
 * @param first the first column of each panel, and at the end the number of columns
 * @param supernode the supernode of each panel
 * @param ofSupernode the first panel of each supernode, and at the end the number of panels
 * @param updates for each panel, three numbers for each earlier supernode that has rows among the panel's columns: the
 *     supernode, and where those rows begin and end in its list
 */
record Panels(int[] first, int[] supernode, int[] ofSupernode, int[][] updates) {
    /** A multiple of three, as the kernels need. */
    static final int WIDTH = 96;

    static Panels of(Supernodes supernodes, Runnable checkpoint) {
        int[] ofSupernode = new int[supernodes.count() + 1];
        for (int s = 0; s < supernodes.count(); s++) {
            ofSupernode[s + 1] = ofSupernode[s] + (supernodes.width(s) + WIDTH - 1) / WIDTH;
        }
        int count = ofSupernode[supernodes.count()];
        var panels = new Panels(new int[count + 1], new int[count], ofSupernode, new int[count][]);
        int[] panelOf = new int[supernodes.first()[supernodes.count()]];
        for (int s = 0; s < supernodes.count(); s++) {
            for (int j = 0; j < supernodes.width(s); j++) {
                int p = ofSupernode[s] + j / WIDTH;
                int column = supernodes.first()[s] + j;
                panelOf[column] = p;
                panels.supernode[p] = s;
                panels.first[p + 1] = column + 1;
            }
        }
        int[] length = new int[count];
        panels.listUpdates(supernodes, panelOf, length, false, checkpoint);
        for (int p = 0; p < count; p++) {
            panels.updates[p] = new int[length[p]];
        }
        panels.listUpdates(supernodes, panelOf, new int[count], true, checkpoint);
        return panels;
    }

    private void listUpdates(Supernodes supernodes, int[] panelOf, int[] length, boolean store, Runnable checkpoint) {
        for (int s = 0; s < supernodes.count(); s++) {
            if (s % 256 == 0) {
                checkpoint.run();
            }
            int[] rows = supernodes.rows()[s];
            int below = supernodes.below(s);
            int to = 0;
            while (to < below) {
                int from = to;
                int p = panelOf[rows[from]];
                while (to < below && rows[to] >= first[p]) {
                    to++;
                }
                if (store) {
                    updates[p][length[p]] = s;
                    updates[p][length[p] + 1] = from;
                    updates[p][length[p] + 2] = to;
                }
                length[p] += 3;
            }
        }
    }

    int count() {
        return supernode.length;
    }

    /** The first panel that needs this one, or -1. */
    int parent(int panel, Supernodes supernodes) {
        int s = supernode[panel];
        if (panel + 1 < ofSupernode[s + 1]) {
            return panel + 1;
        }
        return supernodes.parent()[s] < 0 ? -1 : ofSupernode[supernodes.parent()[s]];
    }

    /** About how many operations it takes to compute the panel. */
    double flops(int panel, Supernodes supernodes) {
        int s = supernode[panel];
        double earlier = first[panel] - supernodes.first()[s];
        double width = first[panel + 1] - first[panel];
        double flops = (2 * earlier + width) * width * (supernodes.rows()[s].length - earlier);
        int[] list = updates[panel];
        for (int u = 0; u < list.length; u += 3) {
            flops += (double) supernodes.width(list[u]) * (list[u + 2] - list[u + 1]) * (list[u + 2] + list[u + 1]);
        }
        return flops;
    }
}
