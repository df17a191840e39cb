package struct.ide.draw;

/** A place or a direction on the paper, in pixels. As in SVG, y runs down. */
record Point(double x, double y) {
    static final Point ORIGIN = new Point(0, 0);
    static final Point RIGHT = new Point(1, 0);
    static final Point LEFT = new Point(-1, 0);
    static final Point UP = new Point(0, -1);
    static final Point DOWN = new Point(0, 1);

    /** The direction at an angle, anticlockwise from the right as the reader sees it. */
    static Point heading(double angle) {
        return new Point(StrictMath.cos(angle), -StrictMath.sin(angle));
    }

    double angle() {
        return StrictMath.atan2(-y, x);
    }

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    Point plus(Point direction, double distance) {
        return new Point(x + direction.x * distance, y + direction.y * distance);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    Point reversed() {
        return new Point(-x, -y);
    }

    /** A quarter turn anticlockwise. */
    Point normal() {
        return new Point(y, -x);
    }

    /** This direction or its reverse, whichever points up; if level, whichever points left. */
    Point upward() {
        return (Math.abs(y) > 1e-6 ? y < 0 : x < 0) ? this : reversed();
    }

    double dot(Point other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** What is seen end on has no direction of its own, and is taken to point right. */
    Point unit() {
        double length = length();
        return length < 1e-9 ? RIGHT : times(1 / length);
    }

    Point towards(Point other, double fraction) {
        return plus(other.minus(this), fraction);
    }
}
