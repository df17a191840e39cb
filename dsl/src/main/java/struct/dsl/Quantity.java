package struct.dsl;

/** A value in the file's units, with angles in radians. */
public record Quantity(double value, Dimension dimension) {}
