package struct.ide.draw;

import struct.solver.model.Kind;

/**
 * Where a grid or a space structure is seen from, in parallel projection.
 *
 * @param turn degrees about y, from straight in front towards +x
 * @param tilt degrees above the level
 */
public record Camera(double turn, double tilt) {
    /** The usual view of a kind. Its angles keep the nodes of a regular lattice from hiding one another. */
    public static Camera of(Kind kind) {
        return kind.isPlane() ? new Camera(0, 0) : new Camera(32, kind == Kind.GRID ? 30 : 21);
    }
}
