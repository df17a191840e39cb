package struct.solver.internal.element;

import struct.solver.model.Vec3;

/** A translation along, or a rotation about, a unit vector in global axes. */
public record Freedom(int node, boolean rotation, Vec3 axis) {
    /** Where its node's three values begin, in an array of six to a node. */
    public int offset() {
        return NodeVectors.offset(node, rotation);
    }

    /** Its entry in a row of B. */
    public double in(Deformation row) {
        if (node == row.end()) {
            return axis.dot(rotation ? row.endTurn() : row.shift());
        }
        if (node == row.start()) {
            return rotation ? axis.dot(row.startTurn()) : -axis.dot(row.shift());
        }
        return 0;
    }
}
