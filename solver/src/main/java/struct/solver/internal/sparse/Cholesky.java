package struct.solver.internal.sparse;

import java.util.Arrays;

/**
 * The factorisation P A Pᵀ = L Lᵀ. It never fails: a pivot that is lost to rounding is replaced by a small positive
 * one and reported, and the factor is then only a preconditioner. Any number of threads may solve at once.
 */
public final class Cholesky {
    /** A pivot below this fraction of its diagonal entry in A is replaced. */
    public static final double SMALLEST_RATIO = 1e-15;

    private final Symbolic symbolic;
    private final double[][] L;
    private final double[] ratios;

    private Cholesky(Symbolic symbolic) {
        this.symbolic = symbolic;
        L = new double[symbolic.unknown.length][];
        ratios = new double[L.length];
    }

    /** Factorises a matrix that was made from the same {@link BlockGraph} as the analysis, and leaves it unchanged. */
    public static Cholesky of(Symbolic symbolic, SymmetricMatrix matrix, Runnable checkpoint) {
        if (matrix.pattern() != symbolic.pattern) {
            throw new IllegalArgumentException("the matrix and the analysis have different patterns");
        }
        var factor = new Cholesky(symbolic);
        var factoriser = new PanelFactoriser(symbolic, matrix, factor.L, factor.ratios, checkpoint);
        for (int panel = 0; panel < symbolic.panels.count(); panel++) {
            factoriser.factorise(panel);
        }
        return factor;
    }

    /** The unknowns whose pivots were replaced, in the order of elimination. */
    public int[] replacedPivots() {
        int[] replaced = new int[ratios.length];
        int count = 0;
        for (int j = 0; j < ratios.length; j++) {
            if (ratios[j] < SMALLEST_RATIO) {
                replaced[count++] = symbolic.unknown[j];
            }
        }
        return Arrays.copyOf(replaced, count);
    }

    /** The unknown's pivot, before any replacement, over its diagonal entry in A; zero unless both are positive. */
    public double pivotRatio(int unknown) {
        return ratios[symbolic.column[unknown]];
    }

    /** The unknown with the least {@link #pivotRatio}, or -1 if there are no unknowns. */
    public int weakestUnknown() {
        int weakest = 0;
        for (int j = 1; j < ratios.length; j++) {
            if (ratios[j] < ratios[weakest]) {
                weakest = j;
            }
        }
        return ratios.length == 0 ? -1 : symbolic.unknown[weakest];
    }

    /** The least {@link #pivotRatio}, or 1 if there are no unknowns. */
    public double smallestPivotRatio() {
        return ratios.length == 0 ? 1 : pivotRatio(weakestUnknown());
    }

    /** Replaces b by the solution of A x = b. */
    public void solve(double[] b) {
        double[] x = new double[b.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = b[symbolic.unknown[j]];
        }
        Supernodes supernodes = symbolic.supernodes;
        for (int s = 0; s < supernodes.count(); s++) {
            int[] rows = supernodes.rows()[s];
            for (int j = supernodes.first()[s]; j < supernodes.first()[s + 1]; j++) {
                x[j] /= L[j][L[j].length - 1];
                for (int i = 0; i < L[j].length - 1; i++) {
                    x[rows[i]] -= L[j][i] * x[j];
                }
            }
        }
        for (int s = supernodes.count() - 1; s >= 0; s--) {
            int[] rows = supernodes.rows()[s];
            for (int j = supernodes.first()[s + 1] - 1; j >= supernodes.first()[s]; j--) {
                for (int i = 0; i < L[j].length - 1; i++) {
                    x[j] -= L[j][i] * x[rows[i]];
                }
                x[j] /= L[j][L[j].length - 1];
                b[symbolic.unknown[j]] = x[j];
            }
        }
    }

    /** Solves for each right-hand side in place, with the same digits as one at a time. */
    public void solve(double[][] rightHandSides, Runnable checkpoint) {
        for (double[] b : rightHandSides) {
            checkpoint.run();
            solve(b);
        }
    }
}
