/**
 * What an analysis finds. Nodes and members are given by their index in the structure, and values are in the model's own
 * units. The interfaces are not for others to implement, and may gain methods.
 */
package struct.solver.results;
