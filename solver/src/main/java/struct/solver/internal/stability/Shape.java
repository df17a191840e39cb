package struct.solver.internal.stability;

import java.util.Arrays;
import java.util.List;
import struct.solver.internal.element.NodeVectors;
import struct.solver.model.Vec3;
import struct.solver.results.Mode;

/** A mode that stores only the nodes that move. */
final class Shape implements Mode {
    private final int[] nodes;
    private final double[] values;

    /** The nodes ascend, and each has six values. */
    Shape(int[] nodes, double[] values) {
        this.nodes = nodes;
        this.values = values;
    }

    @Override
    public List<Integer> nodes() {
        return Arrays.stream(nodes).boxed().toList();
    }

    @Override
    public Vec3 translation(int node) {
        return get(node, false);
    }

    @Override
    public Vec3 rotation(int node) {
        return get(node, true);
    }

    private Vec3 get(int node, boolean rotation) {
        int at = Arrays.binarySearch(nodes, node);
        return at < 0 ? Vec3.ZERO : NodeVectors.get(values, NodeVectors.offset(at, rotation));
    }
}
