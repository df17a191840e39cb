package struct.solver.internal.sparse;

import java.util.Arrays;

/**
 * A piece of a large update, C -= A Bᵀ, small enough to stay in the cache. A is a run of rows in some columns of L, and
 * B the rows of those columns that belong to the panel being updated.
 */
final class Tile {
    /** With its header, such an array fills whole cache lines, so that all the columns are aligned alike. */
    static final int HEIGHT = 510;

    private static final int DEPTH = 48;

    private final double[][] c = new double[Panels.WIDTH][HEIGHT];
    private final double[][] a = new double[DEPTH][HEIGHT];
    private final double[][] b = new double[DEPTH][Panels.WIDTH];
    private final boolean fused;
    private final Runnable checkpoint;

    Tile(boolean fused, Runnable checkpoint) {
        this.fused = fused;
        this.checkpoint = checkpoint;
    }

    /** The column of C that belongs to the j-th row of B. */
    double[] column(int j) {
        return c[j];
    }

    /** Sets C to -A Bᵀ, where A is the {@code height} rows from {@code top} on. C is right up to each diagonal only. */
    void compute(double[][] L, Update update, int top, int height) {
        int width = update.rowTo() - update.rowFrom();
        for (int j = 0; j < roundUp(width); j++) {
            Arrays.fill(c[j], 0, height, 0);
        }
        for (int from = update.columnFrom(); from < update.columnTo(); from += DEPTH) {
            checkpoint.run();
            int depth = Math.min(DEPTH, update.columnTo() - from);
            for (int k = 0; k < depth; k++) {
                System.arraycopy(L[from + k], top, a[k], 0, height);
                System.arraycopy(L[from + k], update.rowFrom(), b[k], 0, width);
            }
            for (int k = depth; k < roundUp(depth); k++) {
                Arrays.fill(a[k], 0);
                Arrays.fill(b[k], 0);
            }
            for (int j = 0; j < width; j += 3) {
                multiply(j, depth, Math.min(height, update.rowFrom() + j + 3 - top));
            }
        }
    }

    private void multiply(int j, int depth, int length) {
        for (int k = 0; k < depth && length > 0; k += 3) {
            if (fused) {
                Kernels.fusedBlock(c, j, a, b, k, length);
            } else {
                Kernels.plainBlock(c, j, a, b, k, length);
            }
        }
    }

    private static int roundUp(int count) {
        return (count + 2) / 3 * 3;
    }
}
