package struct.solver.internal.element;

import struct.solver.model.Vec3;

/** Reads and writes arrays that hold six values to a node: a translation or force, then a rotation or moment. */
public final class NodeVectors {
    private NodeVectors() {}

    /** Where a node's translation or rotation begins. */
    public static int offset(int node, boolean rotation) {
        return 6 * node + (rotation ? 3 : 0);
    }

    public static Vec3 get(double[] values, int at) {
        return new Vec3(values[at], values[at + 1], values[at + 2]);
    }

    public static double dot(Vec3 v, double[] values, int at) {
        return v.x() * values[at] + v.y() * values[at + 1] + v.z() * values[at + 2];
    }

    public static void add(double[] values, int at, Vec3 v, double factor) {
        values[at] += factor * v.x();
        values[at + 1] += factor * v.y();
        values[at + 2] += factor * v.z();
    }
}
