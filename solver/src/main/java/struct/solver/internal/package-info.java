/** The solver's workings. Nothing in this package or below it is API: it may change in any release. */
package struct.solver.internal;
