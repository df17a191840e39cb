package struct.dsl;

import struct.solver.model.Direction;

/**
 * The number, from 1, that a {@code number} line gives a direction. No number and no direction comes twice, but there
 * may be gaps.
 */
public record DirectionNumber(int node, Direction direction, int number, Place place) {}
