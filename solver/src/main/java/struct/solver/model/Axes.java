package struct.solver.model;

/** Three right-handed unit vectors, given in global axes. */
public record Axes(Vec3 x, Vec3 y, Vec3 z) {
    public static final Axes GLOBAL = new Axes(Vec3.X, Vec3.Y, Vec3.Z);

    /** A member within this angle of global y counts as vertical. */
    static final double VERTICAL = 1e-3;

    /** The local axes of a member that runs along {@code chord}. */
    static Axes ofMember(Kind kind, Vec3 chord, double roll) {
        Vec3 x = chord.unit();
        if (kind.isPlane()) {
            return new Axes(x, Vec3.Z.cross(x), Vec3.Z);
        }
        Vec3 z = (isVertical(x) ? Vec3.Z.minus(x.times(x.z())) : x.cross(Vec3.Y)).unit();
        Vec3 y = z.cross(x);
        double c = StrictMath.cos(roll);
        double s = StrictMath.sin(roll);
        return new Axes(x, y.times(c).plus(z.times(s)), z.times(c).minus(y.times(s)));
    }

    /** The global axes, turned anticlockwise about z. */
    static Axes turned(double angle) {
        double c = StrictMath.cos(angle);
        double s = StrictMath.sin(angle);
        return angle == 0 ? GLOBAL : new Axes(new Vec3(c, s, 0), new Vec3(-s, c, 0), Vec3.Z);
    }

    private static boolean isVertical(Vec3 unit) {
        return unit.cross(Vec3.Y).length() <= StrictMath.sin(VERTICAL);
    }

    /** Whether x lies within 0.001 rad of the vertical. */
    public boolean isVertical() {
        return isVertical(x);
    }

    /** Axis 0, 1 or 2. */
    public Vec3 get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    public Vec3 toLocal(Vec3 global) {
        return new Vec3(x.dot(global), y.dot(global), z.dot(global));
    }

    public Vec3 toGlobal(Vec3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }
}
