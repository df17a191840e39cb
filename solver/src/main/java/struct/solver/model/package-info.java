/**
 * The immutable model. Values are in any one consistent set of units, with angles in radians. Nodes and members are
 * referred to by their index in the {@link struct.solver.model.Structure}.
 */
package struct.solver.model;
