package struct.solver.model;

/** A way in which a node can move. x runs right, y is up, z points at the viewer. */
public enum Direction {
    UX("ux", "Fx"),
    UY("uy", "Fy"),
    UZ("uz", "Fz"),
    RX("rx", "Mx"),
    RY("ry", "My"),
    RZ("rz", "Mz");

    private final String symbol;
    private final String forceSymbol;

    Direction(String symbol, String forceSymbol) {
        this.symbol = symbol;
        this.forceSymbol = forceSymbol;
    }

    /** The displacement's name, such as {@code ux}. */
    public String symbol() {
        return symbol;
    }

    /** The name of the force or moment that does work on it, such as {@code Fx}. */
    public String forceSymbol() {
        return forceSymbol;
    }

    public boolean isRotation() {
        return ordinal() >= 3;
    }

    /** 0, 1 or 2 for x, y or z. */
    public int axis() {
        return ordinal() % 3;
    }
}
