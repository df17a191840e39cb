package struct.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.internal.sparse.Patterns.NEVER_CANCEL;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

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

    /** Large enough for dissection, several tiles to an update, fused kernels and threads. */
    @Test
    void digitsDependOnNeitherThreadsNorBatches() {
        var random = new Random(1);
        BlockGraph pattern = Patterns.grid(11, 12, 13, 5);
        SymmetricMatrix matrix = Patterns.matrix(pattern, random);
        double[] x = random.doubles(matrix.size(), -1, 1).toArray();
        double[] alone = matrix.multiply(x);
        Cholesky.of(Symbolic.of(pattern, NEVER_CANCEL), matrix, 1, NEVER_CANCEL).solve(alone);
        assertArrayEquals(x, alone, 1e-12);

        for (int threads : new int[] {2, 7}) {
            double[][] batch = new double[45][];
            Arrays.setAll(batch, r -> matrix.multiply(x));
            Cholesky.of(Symbolic.of(pattern, NEVER_CANCEL), matrix, threads, NEVER_CANCEL)
                    .solve(batch, NEVER_CANCEL);
            for (double[] solution : batch) {
                assertArrayEquals(alone, solution);
            }
        }
    }

    @RepeatedTest(5)
    void threadsShareAForest(RepetitionInfo run) {
        var random = new Random(run.getCurrentRepetition());
        BlockGraph pattern = Patterns.random(random, 1500, 600 * run.getCurrentRepetition());
        SymmetricMatrix matrix = Patterns.matrix(pattern, random);
        double[] x = random.doubles(matrix.size(), -1, 1).toArray();
        double[] b = matrix.multiply(x);
        Cholesky.of(Symbolic.of(pattern, NEVER_CANCEL), matrix, 3, NEVER_CANCEL).solve(b);
        assertArrayEquals(x, b, 1e-12);
    }

    /** The refusal of a model that is too large rests on this. Merging supernodes stores some zeros too. */
    @Test
    void theMemoryThatItForetellsIsAboutThatOfL() {
        Symbolic symbolic = Symbolic.of(Patterns.grid(9, 9, 9, 6), NEVER_CANCEL);
        double ratio = symbolic.bytes() / (8.0 * symbolic.entries());
        assertTrue(ratio > 1 && ratio < 1.25, "ratio " + ratio);
    }

    @Test
    void nothingToSolveIsNoError() {
        for (int nodes = 0; nodes < 3; nodes++) {
            Cholesky factor = factorise(new SymmetricMatrix(BlockGraph.of(new int[nodes], new int[0], new int[0])));
            factor.solve(new double[0]);
            factor.solve(new double[0][], NEVER_CANCEL);
            assertEquals(-1, factor.weakestUnknown());
            assertEquals(1, factor.smallestPivotRatio());
        }
    }

    /** A unit spring, held by one of stiffness k: the second pivot is k / (1 + k) of its diagonal in either order. */
    @Test
    void tellsTheSmallestPivotRatio() {
        var matrix = new SymmetricMatrix(BlockGraph.of(new int[] {1, 1, 1}, new int[] {1}, new int[] {2}));
        matrix.add(new int[] {1, 2}, new double[] {1, -1, -1, 1});
        matrix.add(new int[] {-1, 0}, new double[] {5, -5, -5, 5});
        matrix.addDiagonal(1, 1e-6);
        Cholesky factor = factorise(matrix);
        assertEquals(1e-6 / (1 + 1e-6), factor.smallestPivotRatio(), 1e-15);
        assertTrue(factor.weakestUnknown() > 0);
        assertEquals(0, factor.replacedPivots().length);
    }

    @Test
    void replacesOnePivotForEachWayToMove() {
        var matrix = new SymmetricMatrix(BlockGraph.of(new int[] {1, 2, 1}, new int[] {0}, new int[] {1}));
        matrix.add(new int[] {0, 1}, new double[] {4, -4, -4, 4});
        matrix.addDiagonal(3, 2);
        Cholesky factor = factorise(matrix);
        int[] replaced = Arrays.stream(factor.replacedPivots()).sorted().toArray();
        assertEquals(2, replaced.length);
        assertTrue(replaced[0] < 2);
        assertEquals(2, replaced[1]);
        assertEquals(0, factor.smallestPivotRatio());

        double[] balanced = {8, -8, 0, 6};
        double[] x = balanced.clone();
        factor.solve(x);
        assertArrayEquals(balanced, matrix.multiply(x), 1e-12);
    }

    /** All but three of the pivots are rounding error. */
    @RepeatedTest(5)
    void staysFiniteOnAMatrixOfLowRank(RepetitionInfo run) {
        var random = new Random(run.getCurrentRepetition());
        int n = 200;
        var matrix = new SymmetricMatrix(BlockGraph.of(new int[] {n}, new int[0], new int[0]));
        int[] unknowns = new int[n];
        Arrays.setAll(unknowns, i -> i);
        for (int rank = 0; rank < 3; rank++) {
            double[] v = random.doubles(n, -1, 1).toArray();
            double[] block = new double[n * n];
            Arrays.setAll(block, k -> v[k / n] * v[k % n]);
            matrix.add(unknowns, block);
        }
        Cholesky factor = factorise(matrix);
        double[] x = matrix.multiply(random.doubles(n).toArray());
        factor.solve(x);
        assertTrue(factor.replacedPivots().length > 0);
        assertTrue(Arrays.stream(x).allMatch(Double::isFinite));
    }

    @Test
    void cancellingStopsEveryThread() {
        BlockGraph pattern = Patterns.grid(9, 9, 9, 6);
        SymmetricMatrix matrix = Patterns.matrix(pattern, new Random(1));
        var cancelled = new CancellationException();
        var calls = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Runnable checkpoint = () -> {
            assertSame(caller, Thread.currentThread());
            if (calls.incrementAndGet() % 3 == 0) {
                throw cancelled;
            }
        };
        Symbolic symbolic = Symbolic.of(pattern, NEVER_CANCEL);
        assertSame(cancelled, assertThrows(CancellationException.class, () -> Symbolic.of(pattern, checkpoint)));
        assertSame(
                cancelled,
                assertThrows(CancellationException.class, () -> Cholesky.of(symbolic, matrix, 4, checkpoint)));
        assertEquals(6, calls.get());
        assertFalse(Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("struct-sparse")));
    }

    @Test
    void aHelpersFailureReachesTheCaller() {
        Thread caller = Thread.currentThread();
        assertThrows(
                OutOfMemoryError.class,
                () -> Workers.run(2, NEVER_CANCEL, checkpoint -> {
                    while (Thread.currentThread().equals(caller)) {
                        checkpoint.run();
                    }
                    throw new OutOfMemoryError();
                }));
    }

    @Test
    void refusesWhatDoesNotFitThePattern() {
        var matrix = new SymmetricMatrix(BlockGraph.of(new int[] {1, 1}, new int[0], new int[0]));
        Symbolic other = Symbolic.of(Patterns.grid(2, 1, 1, 1), NEVER_CANCEL);
        assertThrows(IllegalArgumentException.class, () -> matrix.add(new int[] {0, 1}, new double[4]));
        assertThrows(IllegalArgumentException.class, () -> Cholesky.of(other, matrix, NEVER_CANCEL));
        assertThrows(IllegalArgumentException.class, () -> factorise(matrix).solve(new double[3]));
    }

    private static Cholesky factorise(SymmetricMatrix matrix) {
        return Cholesky.of(Symbolic.of(matrix.pattern(), NEVER_CANCEL), matrix, NEVER_CANCEL);
    }
}
