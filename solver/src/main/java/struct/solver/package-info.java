/**
 * Stability and linear elastic analysis of trusses, beams and frames. Build a {@link struct.solver.model.Structure} in any
 * consistent units and hand it to {@link struct.solver.Analysis}. This package, {@code model} and {@code results} are the
 * whole API.
 */
package struct.solver;
