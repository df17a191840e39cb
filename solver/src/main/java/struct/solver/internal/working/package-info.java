/**
 * The hand methods, as labelled dense matrices and without words. They use the textbook's element, not the one that the
 * solver uses, so that each checks the other.
 */
package struct.solver.internal.working;
