/**
 * Sparse symmetric matrices and their Cholesky factorisation.
 *
 * <pre>{@code
 * var graph = BlockGraph.of(unknownsOfEachNode, startNodes, endNodes);
 * var K = new SymmetricMatrix(graph);
 * K.add(unknownsOfMember, k);
 * var symbolic = Symbolic.of(graph, checkpoint);
 * Cholesky.of(symbolic, K, checkpoint).solve(loads);
 * }</pre>
 *
 * <p>A checkpoint is called every few milliseconds, on the caller's thread only, and throws to cancel the work. The
 * digits of a result depend on neither the run nor the number of threads.
 */
package struct.solver.internal.sparse;
