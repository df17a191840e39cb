package struct.solver.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import struct.solver.internal.element.Deformation;
import struct.solver.internal.element.Framework;
import struct.solver.internal.element.Freedom;
import struct.solver.internal.element.Freedoms;
import struct.solver.results.Mode;
import struct.solver.results.Problem;
import struct.solver.results.Stability;

/** Stability from the rank of the compatibility matrix B. */
public final class Rank implements Stability {
    private final Framework framework;
    private final List<Mode> mechanisms = new ArrayList<>();
    private final List<Problem.NearMechanism> near = new ArrayList<>();

    private Rank(Framework framework, Runnable checkpoint) {
        this.framework = framework;
        Freedoms freedoms = framework.freedoms();
        int n = freedoms.count();
        if (n == 0) {
            return;
        }
        DMatrixRMaj B = new DMatrixRMaj(Math.max(framework.rows().size(), n), n);
        for (int i = 0; i < framework.rows().size(); i++) {
            checkpoint.run();
            Deformation row = framework.rows().get(i);
            double scale = row.shift().length() > 0 ? 1 : framework.extent();
            for (int j = 0; j < n; j++) {
                B.set(i, j, freedoms.get(j).in(row) * scale / lever(freedoms.get(j)));
            }
        }
        var svd = DecompositionFactory_DDRM.svd(false, true, true);
        svd.decompose(B);
        DMatrixRMaj V = svd.getV(null, false);
        for (int k = 0; k < n; k++) {
            double sigma = svd.getSingularValues()[k];
            if (sigma <= Freedoms.ROUNDING) {
                mechanisms.add(mode(V, k));
            } else if (sigma * n * n < 4e-3) {
                near.add(new Problem.NearMechanism(mode(V, k), sigma));
            }
        }
    }

    /** Analyses a structure. The checkpoint is called often, and throws to cancel. */
    public static Rank of(Framework framework, Runnable checkpoint) {
        return new Rank(framework, checkpoint);
    }

    private double lever(Freedom freedom) {
        return freedom.rotation() ? framework.extent() : 1;
    }

    private Mode mode(DMatrixRMaj V, int column) {
        Freedoms freedoms = framework.freedoms();
        double[] x = new double[freedoms.count()];
        for (int j = 0; j < x.length; j++) {
            double value = V.get(j, column);
            x[j] = Math.abs(value) <= Freedoms.ROUNDING ? 0 : value / lever(freedoms.get(j));
        }
        double[] u = freedoms.scatter(x);
        int[] nodes = IntStream.range(0, u.length / 6)
                .filter(node -> Arrays.stream(u, 6 * node, 6 * node + 6).anyMatch(value -> value != 0))
                .toArray();
        return new Shape(
                nodes,
                Arrays.stream(nodes)
                        .boxed()
                        .flatMapToDouble(node -> Arrays.stream(u, 6 * node, 6 * node + 6))
                        .toArray());
    }

    @Override
    public int staticDegree() {
        return framework.rows().size() - kinematicDegree() + mechanisms.size();
    }

    @Override
    public int kinematicDegree() {
        return framework.freedoms().count();
    }

    @Override
    public List<Mode> mechanisms() {
        return List.copyOf(mechanisms);
    }

    @Override
    public List<Integer> movingNodes() {
        return mechanisms.stream()
                .flatMap(mode -> mode.nodes().stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public List<Integer> looseMembers() {
        return IntStream.range(0, framework.structure().members().size())
                .filter(member -> framework.element(member).isLoose())
                .boxed()
                .toList();
    }

    /** The movements that are within about 0.001 rad of being mechanisms. */
    public List<Problem.NearMechanism> nearMechanisms() {
        return List.copyOf(near);
    }
}
