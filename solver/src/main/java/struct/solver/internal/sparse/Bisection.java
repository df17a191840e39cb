package struct.solver.internal.sparse;

/** A split of a graph's vertices into sides 0 and 1, which no edge joins, and the separator between them. */
final class Bisection {
    static final int SEPARATOR = 2;
    private static final int MOST_PASSES = 20;
    private static final int MOST_IDLE_MOVES = 300;

    private final Graph graph;
    private final byte[] side;
    private final int[] weight = new int[3];

    private Bisection(Graph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        for (int v = 0; v < side.length; v++) {
            weight[side[v]] += graph.weight()[v];
        }
    }

    /** Side 1 takes vertices in the given order until it is as heavy as side 0; its neighbours are the separator. */
    static Bisection grown(Graph graph, int[] order) {
        var cut = new Bisection(graph, new byte[graph.size()]);
        for (int i = 0; cut.weight[1] < cut.weight[0]; i++) {
            int v = order[i];
            cut.move(v, 1);
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (cut.side[graph.adjacent()[e]] == 0) {
                    cut.move(graph.adjacent()[e], SEPARATOR);
                }
            }
        }
        return cut;
    }

    /** The same split of the finer graph from which this one's was coarsened. */
    Bisection projected(Graph fine, int[] vertexOf) {
        byte[] fineSide = new byte[fine.size()];
        for (int v = 0; v < fineSide.length; v++) {
            fineSide[v] = side[vertexOf[v]];
        }
        return new Bisection(fine, fineSide);
    }

    int side(int v) {
        return side[v];
    }

    boolean separates() {
        return weight[0] > 0 && weight[1] > 0;
    }

    /** Less for a lighter separator and for a more even split. */
    double cost() {
        return separates() ? weight[SEPARATOR] / ((double) weight[0] * weight[1]) : Double.POSITIVE_INFINITY;
    }

    /** Lowers the cost by pushing the separator towards each side in turn, until neither helps. */
    Bisection refine(Runnable checkpoint) {
        var refiner = new Refiner();
        int to = weight[0] < weight[1] ? 0 : 1;
        int failures = 0;
        for (int pass = 0; pass < MOST_PASSES && failures < 2; pass++) {
            checkpoint.run();
            failures = refiner.pass(to) ? 0 : failures + 1;
            to = 1 - to;
        }
        return this;
    }

    private void move(int v, int to) {
        weight[side[v]] -= graph.weight()[v];
        weight[to] += graph.weight()[v];
        side[v] = (byte) to;
    }

    /**
     * Passes in the manner of Fiduccia and Mattheyses. A vertex leaves the separator for one side, and draws its
     * neighbours on the other side in. The best move is made even at a loss, and those after the best state are undone.
     */
    private final class Refiner {
        private final VertexHeap queue = new VertexHeap(side.length);
        /** How much heavier the separator gets if the vertex leaves it. */
        private final int[] loss = new int[side.length];
        /** The vertices moved. In one pass, each can enter the separator once and leave it once. */
        private final int[] log = new int[2 * side.length];

        private int moves;

        boolean pass(int to) {
            int other = 1 - to;
            int size = 0;
            queue.clear();
            for (int v = 0; v < side.length; v++) {
                if (side[v] == SEPARATOR) {
                    enqueue(v, other);
                    size++;
                }
            }
            int patience = Math.min(2 * size, MOST_IDLE_MOVES);
            double best = cost();
            int kept = 0;
            moves = 0;
            for (int idle = 0; idle < patience && !queue.isEmpty() && weight[other] > 0; idle++) {
                leave(queue.first(), to);
                if (cost() < best) {
                    best = cost();
                    kept = moves;
                    idle = -1;
                }
            }
            while (moves > kept) {
                int v = log[--moves];
                move(v, side[v] == SEPARATOR ? other : SEPARATOR);
            }
            return kept > 0;
        }

        private void enqueue(int v, int other) {
            int sum = -graph.weight()[v];
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.adjacent()[e];
                if (side[u] == other) {
                    sum += graph.weight()[u];
                }
            }
            loss[v] = sum;
            queue.put(v, sum);
        }

        private void leave(int v, int to) {
            queue.remove(v);
            move(v, to);
            log[moves++] = v;
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (side[graph.adjacent()[e]] == 1 - to) {
                    enter(graph.adjacent()[e], 1 - to);
                }
            }
        }

        private void enter(int v, int other) {
            move(v, SEPARATOR);
            log[moves++] = v;
            enqueue(v, other);
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.adjacent()[e];
                if (side[u] == SEPARATOR) {
                    loss[u] -= graph.weight()[v];
                    queue.put(u, loss[u]);
                }
            }
        }
    }
}
