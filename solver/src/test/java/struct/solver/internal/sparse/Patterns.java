package struct.solver.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Graphs with the shapes of structures, and positive definite matrices on them. */
final class Patterns {
    static final Runnable NEVER_CANCEL = () -> {};

    private Patterns() {}

    /** Nodes of 0 to 6 unknowns joined at random, with repeated pairs, loops and often several components. */
    static BlockGraph random(Random random, int nodes, int pairs) {
        return BlockGraph.of(
                random.ints(nodes, 0, 7).toArray(),
                random.ints(pairs, 0, nodes).toArray(),
                random.ints(pairs, 0, nodes).toArray());
    }

    /** A box of nodes, each joined to the next along each axis. */
    static BlockGraph grid(int nx, int ny, int nz, int size) {
        List<int[]> pairs = new ArrayList<>();
        for (int v = 0; v < nx * ny * nz; v++) {
            if (v % nx > 0) {
                pairs.add(new int[] {v, v - 1});
            }
            if (v / nx % ny > 0) {
                pairs.add(new int[] {v, v - nx});
            }
            if (v >= nx * ny) {
                pairs.add(new int[] {v, v - nx * ny});
            }
        }
        return shuffled(nx * ny * nz, size, pairs);
    }

    /** The nodes are numbered at random, so that no test profits from a good order that it was given. */
    static BlockGraph shuffled(int nodes, int size, List<int[]> pairs) {
        List<Integer> name = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(name, new Random(nodes));
        int[] sizes = new int[nodes];
        Arrays.fill(sizes, size);
        return BlockGraph.of(
                sizes,
                pairs.stream().mapToInt(pair -> name.get(pair[0])).toArray(),
                pairs.stream().mapToInt(pair -> name.get(pair[1])).toArray());
    }

    static SymmetricMatrix matrix(BlockGraph pattern, Random random) {
        var matrix = new SymmetricMatrix(pattern);
        elements(pattern, random, matrix::add);
        return matrix;
    }

    /** Gives a random block of rank one for each pair of joined nodes, and a unit spring for each unknown. */
    static void elements(BlockGraph pattern, Random random, BiConsumer<int[], double[]> sink) {
        Graph graph = pattern.graph();
        for (int v = 0; v < graph.size(); v++) {
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int[] unknowns = IntStream.concat(unknowns(pattern, v), unknowns(pattern, graph.adjacent()[e]))
                        .toArray();
                int m = unknowns.length;
                double[] b = random.doubles(m, -1, 1).toArray();
                double[] block = new double[m * m];
                Arrays.setAll(block, k -> b[k / m] * b[k % m]);
                sink.accept(unknowns, block);
            }
        }
        for (int i = 0; i < pattern.unknowns(); i++) {
            sink.accept(new int[] {i}, new double[] {1});
        }
    }

    private static IntStream unknowns(BlockGraph pattern, int node) {
        return IntStream.range(pattern.first(node), pattern.first(node) + pattern.size(node));
    }
}
