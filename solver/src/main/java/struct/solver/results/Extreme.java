package struct.solver.results;

/** A value, and its distance from the member's start. */
public record Extreme(double value, double at) {}
