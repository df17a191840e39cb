package struct.solver.internal.sparse;

import java.util.Arrays;

/** Computes panels of L, left-looking: a panel gathers the updates of earlier columns in a fixed order. */
final class PanelFactoriser {
    private final Symbolic symbolic;
    private final SymmetricMatrix matrix;
    private final double[][] L;
    private final double[] ratios;
    private final Runnable checkpoint;
    /** The place of each row in the list of the current supernode. */
    private final int[] place;

    private final double[] sum;

    PanelFactoriser(Symbolic symbolic, SymmetricMatrix matrix, double[][] L, double[] ratios, Runnable checkpoint) {
        this.symbolic = symbolic;
        this.matrix = matrix;
        this.L = L;
        this.ratios = ratios;
        this.checkpoint = checkpoint;
        place = new int[L.length];
        sum = new double[L.length];
    }

    void factorise(int panel) {
        Supernodes supernodes = symbolic.supernodes;
        int s = symbolic.panels.supernode()[panel];
        int[] rows = supernodes.rows()[s];
        for (int i = 0; i < rows.length; i++) {
            place[rows[i]] = i;
        }
        int from = symbolic.panels.first()[panel];
        int to = symbolic.panels.first()[panel + 1];
        for (int j = from; j < to; j++) {
            load(j);
        }
        int[] updates = symbolic.panels.updates()[panel];
        for (int u = 0; u < updates.length; u += 3) {
            checkpoint.run();
            int d = updates[u];
            int[] source = supernodes.rows()[d];
            for (int row = updates[u + 1]; row < updates[u + 2]; row++) {
                Arrays.fill(sum, 0, row + 1, 0);
                Kernels.update(sum, L, supernodes.first()[d], supernodes.first()[d + 1], row);
                double[] target = L[source[row]];
                for (int i = 0; i <= row; i++) {
                    target[place[source[i]]] += sum[i];
                }
            }
        }
        for (int j = from; j < to; j++) {
            checkpoint.run();
            Kernels.update(L[j], L, supernodes.first()[s], j, place[j]);
            divideByPivot(j);
        }
    }

    private void load(int j) {
        double[] target = new double[place[j] + 1];
        int[] columns = matrix.columns(symbolic.unknown[j]);
        double[] values = matrix.values(symbolic.unknown[j]);
        for (int k = 0; k < columns.length; k++) {
            int row = symbolic.column[columns[k]];
            if (row >= j) {
                target[place[row]] = values[k];
            }
        }
        L[j] = target;
    }

    private void divideByPivot(int j) {
        double[] column = L[j];
        int last = column.length - 1;
        double diagonal = matrix.diagonal(symbolic.unknown[j]);
        double pivot = column[last];
        ratios[j] = diagonal > 0 && pivot > 0 ? pivot / diagonal : 0;
        if (ratios[j] < Cholesky.SMALLEST_RATIO) {
            pivot = Math.max(Math.abs(pivot), Cholesky.SMALLEST_RATIO * (diagonal > 0 ? diagonal : 1));
        }
        double root = Math.sqrt(pivot);
        for (int i = 0; i < last; i++) {
            column[i] /= root;
        }
        column[last] = root;
    }
}
