package struct.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import struct.solver.model.Action;
import struct.solver.model.Direction;
import struct.solver.model.Member;
import struct.solver.model.Structure;
import struct.solver.model.Vec3;

/** A plane frame or truss on unturned supports under node loads, solved from the textbook's matrices to 70 digits. */
final class ExactSolution {
    private static final MathContext DIGITS = new MathContext(70);

    private final Structure structure;
    private final BigDecimal[] u;

    ExactSolution(Structure structure) {
        this.structure = structure;
        int n = 3 * structure.nodes().size();
        BigDecimal[][] K = new BigDecimal[n][n + 1];
        for (BigDecimal[] row : K) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        for (Member member : structure.members()) {
            for (int j = 0; j < 6; j++) {
                BigDecimal[] unit = new BigDecimal[6];
                Arrays.fill(unit, BigDecimal.ZERO);
                unit[j] = BigDecimal.ONE;
                BigDecimal[] forces = endForces(member, unit);
                for (int i = 0; i < 6; i++) {
                    K[index(member, i)][index(member, j)] =
                            K[index(member, i)][index(member, j)].add(forces[i], DIGITS);
                }
            }
        }
        for (Action action : structure.cases().get(0).actions()) {
            Action.NodeLoad load = (Action.NodeLoad) action;
            for (int axis = 0; axis < 2; axis++) {
                int at = 3 * load.node() + axis;
                K[at][n] = K[at][n].add(new BigDecimal(load.force().get(axis)));
            }
        }
        for (int i = 0; i < n; i++) {
            Direction direction = new Direction[] {Direction.UX, Direction.UY, Direction.RZ}[i % 3];
            if (K[i][i].signum() == 0
                    || structure
                            .supportAt(i / 3)
                            .filter(s -> s.resists(direction))
                            .isPresent()) {
                Arrays.fill(K[i], BigDecimal.ZERO);
                K[i][i] = BigDecimal.ONE;
            }
        }
        u = eliminate(K);
    }

    private static BigDecimal[] eliminate(BigDecimal[][] K) {
        int n = K.length;
        for (int pivot = 0; pivot < n; pivot++) {
            for (int i = 0; i < n; i++) {
                BigDecimal factor = K[i][pivot].divide(K[pivot][pivot], DIGITS);
                for (int j = pivot; i != pivot && factor.signum() != 0 && j <= n; j++) {
                    K[i][j] = K[i][j].subtract(factor.multiply(K[pivot][j]), DIGITS);
                }
            }
        }
        BigDecimal[] x = new BigDecimal[n];
        Arrays.setAll(x, i -> K[i][n].divide(K[i][i], DIGITS));
        return x;
    }

    private static int index(Member member, int i) {
        return 3 * (i < 3 ? member.start() : member.end()) + i % 3;
    }

    /** Global end forces by the slope-deflection equations, then N. */
    private BigDecimal[] endForces(Member member, BigDecimal[] d) {
        Vec3 a = structure.position(member.start());
        Vec3 b = structure.position(member.end());
        BigDecimal dx = new BigDecimal(b.x()).subtract(new BigDecimal(a.x()));
        BigDecimal dy = new BigDecimal(b.y()).subtract(new BigDecimal(a.y()));
        BigDecimal L = dx.pow(2).add(dy.pow(2)).sqrt(DIGITS);
        BigDecimal c = dx.divide(L, DIGITS);
        BigDecimal s = dy.divide(L, DIGITS);
        BigDecimal du = d[3].subtract(d[0]);
        BigDecimal dv = d[4].subtract(d[1]);
        BigDecimal N = c.multiply(du)
                .add(s.multiply(dv))
                .multiply(new BigDecimal(member.section().EA()))
                .divide(L, DIGITS);
        BigDecimal sway = c.multiply(dv)
                .subtract(s.multiply(du))
                .multiply(new BigDecimal(3))
                .divide(L, DIGITS);
        BigDecimal k = new BigDecimal(2 * member.section().EIz()).divide(L, DIGITS);
        BigDecimal M1 = k.multiply(d[2].add(d[2]).add(d[5]).subtract(sway), DIGITS);
        BigDecimal M2 = k.multiply(d[5].add(d[5]).add(d[2]).subtract(sway), DIGITS);
        BigDecimal V = M1.add(M2).divide(L, DIGITS);
        BigDecimal Fx = N.multiply(c).add(V.multiply(s), DIGITS);
        BigDecimal Fy = N.multiply(s).subtract(V.multiply(c), DIGITS);
        return new BigDecimal[] {Fx.negate(), Fy.negate(), M1, Fx, Fy, M2, N};
    }

    double translation(int node, int axis) {
        return u[3 * node + axis].doubleValue();
    }

    double axialForce(int index) {
        Member member = structure.members().get(index);
        BigDecimal[] d = new BigDecimal[6];
        Arrays.setAll(d, i -> u[index(member, i)]);
        return endForces(member, d)[6].doubleValue();
    }
}
