package struct.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static struct.solver.internal.sparse.Patterns.NEVER_CANCEL;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

class CholeskyTest {
    @RepeatedTest(60)
    void agreesWithEjmlOnRandomMatrices(RepetitionInfo run) {
        int seed = run.getCurrentRepetition();
        var random = new Random(seed);
        BlockGraph pattern = Patterns.random(random, 2 + 2 * seed, random.nextInt(12 * seed));
        int n = pattern.unknowns();
        var matrix = new SymmetricMatrix(pattern);
        var dense = new DMatrixRMaj(n, n);
        Patterns.elements(pattern, random, (unknowns, block) -> {
            matrix.add(unknowns, block);
            for (int k = 0; k < block.length; k++) {
                dense.add(unknowns[k / unknowns.length], unknowns[k % unknowns.length], block[k]);
            }
        });
        double[] b = random.doubles(n, -1, 1).toArray();
        assertArrayEquals(CommonOps_DDRM.mult(dense, new DMatrixRMaj(b), null).data, matrix.multiply(b), 1e-12);

        var expected = new DMatrixRMaj(n, 1);
        var ejml = LinearSolverFactory_DDRM.chol(n);
        ejml.setA(dense);
        ejml.solve(new DMatrixRMaj(b), expected);
        factorise(matrix).solve(b);
        assertArrayEquals(expected.data, b, 1e-12);
    }

    private static Cholesky factorise(SymmetricMatrix matrix) {
        return Cholesky.of(Symbolic.of(matrix.pattern(), NEVER_CANCEL), matrix, NEVER_CANCEL);
    }
}
