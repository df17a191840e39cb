package struct.solver.model;

/** A joint. Coordinates that the structure's kind lacks are zero. */
public record Node(String name, Vec3 position) {}
