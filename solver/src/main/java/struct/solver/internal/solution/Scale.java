package struct.solver.internal.solution;

/** A size for forces and one for translations. Moments and rotations are brought in through the structure's extent. */
record Scale(double force, double translation) {
    static final Scale ZERO = new Scale(0, 0);

    Scale max(Scale other) {
        return new Scale(Math.max(force, other.force), Math.max(translation, other.translation));
    }

    /** The larger of the two ratios. */
    double over(Scale reference) {
        return Math.max(ratio(force, reference.force), ratio(translation, reference.translation));
    }

    static double ratio(double part, double whole) {
        return part == 0 ? 0 : part / whole;
    }
}
