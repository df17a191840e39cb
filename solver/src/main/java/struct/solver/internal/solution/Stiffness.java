package struct.solver.internal.solution;

import java.util.Arrays;
import java.util.List;
import struct.solver.internal.element.Deformation;
import struct.solver.internal.element.Framework;
import struct.solver.internal.element.Freedom;
import struct.solver.internal.element.Freedoms;
import struct.solver.internal.sparse.BlockGraph;
import struct.solver.internal.sparse.SymmetricMatrix;
import struct.solver.model.Member;

/** The stiffness of each row, and K = Bᵀ k B assembled from them. */
public final class Stiffness {
    /** How much stiffer than a typical member a rigid one is made. {@link RigidMembers} removes the error. */
    private static final double PENALTY = 1e4;

    private final Framework framework;
    private final boolean[] pinned;

    /** By row, and finite. */
    final double[] k;

    /** By row: what a basic force is multiplied by, and a deformation divided by, to become a force and a length. */
    final double[] weight;

    /** Pinned unknowns are held at zero. */
    public Stiffness(Framework framework, boolean[] pinned) {
        this.framework = framework;
        this.pinned = pinned;
        List<Deformation> rows = framework.rows();
        k = new double[rows.size()];
        weight = new double[rows.size()];
        double rigidEA = rows.stream().anyMatch(Deformation::isRigid) ? PENALTY * typicalRigidity() : 0;
        for (int i = 0; i < k.length; i++) {
            Deformation row = rows.get(i);
            k[i] = row.isRigid() ? rigidEA / length(row) : row.stiffness();
            weight[i] = row.force().isMoment() ? 1 / framework.extent() : 1;
        }
    }

    /** The median, over the flexible rows, of the EA that would be as stiff. */
    private double typicalRigidity() {
        double[] sorted = framework.rows().stream()
                .filter(row -> !row.isRigid())
                .mapToDouble(
                        row -> row.force().isMoment() ? row.stiffness() / length(row) : row.stiffness() * length(row))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    private double length(Deformation row) {
        return row.member() == Deformation.GROUND
                ? framework.extent()
                : framework.element(row.member()).length();
    }

    boolean isInRange() {
        return Arrays.stream(k).allMatch(value -> value > 1e-150 && value < 1e150);
    }

    /** The least stiffness of any row, as a force per length. */
    double softest() {
        double softest = k.length == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int row = 0; row < k.length; row++) {
            softest = Math.min(softest, k[row] * weight[row] * weight[row]);
        }
        return softest;
    }

    boolean isPinned(int unknown) {
        return pinned[unknown];
    }

    /** The components of loads along the unknowns that are not pinned. */
    double[] gather(double[] atNodes) {
        double[] values = framework.freedoms().gather(atNodes);
        for (int i = 0; i < values.length; i++) {
            if (pinned[i]) {
                values[i] = 0;
            }
        }
        return values;
    }

    public SymmetricMatrix assemble(Runnable checkpoint) {
        SymmetricMatrix K = new SymmetricMatrix(pattern());
        int members = framework.structure().members().size();
        for (int member = 0; member < members; member++) {
            add(K, framework.firstRow(member), framework.firstRow(member + 1));
            if (member % 256 == 0) {
                checkpoint.run();
            }
        }
        for (int row = framework.firstRow(members); row < k.length; row++) {
            add(K, row, row + 1);
        }
        for (int i = 0; i < pinned.length; i++) {
            if (pinned[i]) {
                K.addDiagonal(i, 1);
            }
        }
        return K;
    }

    private BlockGraph pattern() {
        List<Member> members = framework.structure().members();
        int[] sizes = new int[framework.structure().nodes().size()];
        Arrays.setAll(sizes, framework.freedoms()::count);
        return BlockGraph.of(
                sizes,
                members.stream().mapToInt(Member::start).toArray(),
                members.stream().mapToInt(Member::end).toArray());
    }

    /** Adds rows that join the same two nodes. */
    private void add(SymmetricMatrix K, int from, int to) {
        if (from == to) {
            return;
        }
        Freedoms freedoms = framework.freedoms();
        Deformation any = framework.rows().get(from);
        int atStart = any.start() == Deformation.GROUND ? 0 : freedoms.count(any.start());
        int size = atStart + freedoms.count(any.end());
        int[] unknowns = new int[size];
        Freedom[] columns = new Freedom[size];
        for (int i = 0; i < size; i++) {
            int unknown = i < atStart ? freedoms.first(any.start()) + i : freedoms.first(any.end()) + i - atStart;
            columns[i] = freedoms.get(unknown);
            unknowns[i] = pinned[unknown] ? -1 : unknown;
        }
        double[] block = new double[size * size];
        double[] b = new double[size];
        for (int row = from; row < to; row++) {
            for (int i = 0; i < size; i++) {
                b[i] = columns[i].in(framework.rows().get(row));
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; b[i] != 0 && j < size; j++) {
                    block[i * size + j] += k[row] * (b[i] * b[j]);
                }
            }
        }
        K.add(unknowns, block);
    }
}
