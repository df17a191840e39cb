package struct.solver.internal.sparse;

/** The dense loops. */
final class Kernels {
    private Kernels() {}

    /** c -= Σ a[k] a[k][row] for k from {@code from} up to {@code to}, in the first {@code row + 1} places. */
    static void update(double[] c, double[][] a, int from, int to, int row) {
        for (int k = from; k < to; k++) {
            subtract(c, a[k], a[k][row], row + 1);
        }
    }

    static void subtract(double[] c, double[] a, double b, int length) {
        for (int i = 0; i < length; i++) {
            c[i] -= a[i] * b;
        }
    }
}
