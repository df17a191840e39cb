package struct.dsl;

import struct.solver.model.Direction;
import struct.solver.model.Effect;
import struct.solver.model.End;

/** A force that a {@code redundant} line picks. Its place's name is the item, such as {@code Fx}. */
public sealed interface Redundant {
    Place place();

    /** A reaction, in a direction that the node's support holds or has a spring in. */
    record Reaction(int node, Direction direction, Place place) implements Redundant {}

    /** A force that the member carries, at the end that the line names, or else at its start. */
    record InternalForce(int member, End end, Effect force, Place place) implements Redundant {}
}
