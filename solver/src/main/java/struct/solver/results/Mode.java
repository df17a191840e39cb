package struct.solver.results;

import java.util.List;
import struct.solver.model.Vec3;

/** The shape of a small movement, in global axes and to no particular scale. What does not move is exactly zero. */
public interface Mode {
    /** The nodes that move or turn, in ascending order. */
    List<Integer> nodes();

    Vec3 translation(int node);

    Vec3 rotation(int node);
}
