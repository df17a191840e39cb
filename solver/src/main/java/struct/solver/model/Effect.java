package struct.solver.model;

/** What varies along a member, in its local axes: the six internal forces, and the two deflections of its axis. */
public enum Effect {
    N("N"),
    VY("Vy"),
    VZ("Vz"),
    T("T"),
    MY("My"),
    MZ("Mz"),
    DY("dy"),
    DZ("dz");

    private final String symbol;

    Effect(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isMoment() {
        return this == T || this == MY || this == MZ;
    }

    public boolean isDeflection() {
        return this == DY || this == DZ;
    }
}
