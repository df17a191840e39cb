package struct.solver.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileTest {
    /** One tile serves in turn for sizes that are no multiples of the kernel's, so stale entries would show. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithEjmlsProduct(boolean fused) {
        var random = new Random(1);
        var tile = new Tile(fused, Patterns.NEVER_CANCEL);
        for (int depth : new int[] {100, 7, 50}) {
            double[][] L = new double[depth][];
            for (int k = 0; k < depth; k++) {
                L[k] = random.doubles(60, -1, 1).toArray();
            }
            DMatrixRMaj product = CommonOps_DDRM.multTransA(new DMatrixRMaj(L), new DMatrixRMaj(L), null);
            tile.compute(L, new Update(new int[60], 0, depth, 40, 60), 5, 50);
            for (int row = 40; row < 60; row++) {
                for (int i = 5; i <= Math.min(row, 54); i++) {
                    assertEquals(-product.get(i, row), tile.column(row - 40)[i - 5], 1e-13);
                }
            }
        }
    }
}
