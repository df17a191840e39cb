package struct.solver.internal.sparse;

/**
 * What finished columns of one supernode subtract from later columns, namely from those that are among its rows.
 *
 * @param rows the supernode's rows
 * @param columnFrom the first of the finished columns
 * @param rowFrom where in {@code rows} the later columns begin; they lie in one panel
 */
record Update(int[] rows, int columnFrom, int columnTo, int rowFrom, int rowTo) {
    /** Whether the gain from a {@link Tile} outweighs the copying. */
    boolean isLarge() {
        return rowTo >= 48 && rowTo - rowFrom >= 6 && columnTo - columnFrom >= 6;
    }
}
