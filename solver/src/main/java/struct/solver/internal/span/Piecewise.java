package struct.solver.internal.span;

import java.util.Arrays;

/**
 * A function along a member. Piece i holds from break i to the next, as a polynomial in the distance from break i.
 *
 * @param beyond its value just past the end, where a load at the very end has acted too
 */
record Piecewise(double[] breaks, double[][] pieces, double beyond) {
    double length() {
        return breaks[pieces.length];
    }

    double width(int piece) {
        return breaks[piece + 1] - breaks[piece];
    }

    /** From the start. */
    Piecewise integral() {
        double[][] result = new double[pieces.length][];
        double sum = 0;
        for (int i = 0; i < pieces.length; i++) {
            double[] p = new double[pieces[i].length + 1];
            p[0] = sum;
            for (int power = 1; power < p.length; power++) {
                p[power] = pieces[i][power - 1] / power;
            }
            result[i] = p;
            sum = Polynomials.value(p, width(i));
        }
        return new Piecewise(breaks, result, sum);
    }

    /** factor · f(x) + constant + slope · x */
    Piecewise linear(double factor, double constant, double slope) {
        double[][] result = new double[pieces.length][];
        for (int i = 0; i < pieces.length; i++) {
            double[] p = Arrays.copyOf(pieces[i], Math.max(pieces[i].length, 2));
            for (int power = 0; power < p.length; power++) {
                p[power] *= factor;
            }
            p[0] += constant + slope * breaks[i];
            p[1] += slope;
            result[i] = p;
        }
        return new Piecewise(breaks, result, factor * beyond + constant + slope * length());
    }

    /** With the same breaks. */
    Piecewise plus(double factor, Piecewise other) {
        double[][] result = new double[pieces.length][];
        for (int i = 0; i < pieces.length; i++) {
            double[] added = other.pieces[i];
            result[i] = Arrays.copyOf(pieces[i], Math.max(pieces[i].length, added.length));
            for (int power = 0; power < added.length; power++) {
                result[i][power] += factor * added[power];
            }
        }
        return new Piecewise(breaks, result, beyond + factor * other.beyond);
    }

    /** The value just to one side of x; at an end, the value just inside. */
    double at(double x, boolean after) {
        int found = Arrays.binarySearch(breaks, x);
        int piece = found < 0 ? -found - 2 : found - (after ? 0 : 1);
        piece = Math.max(0, Math.min(pieces.length - 1, piece));
        return Polynomials.value(pieces[piece], x - breaks[piece]);
    }
}
