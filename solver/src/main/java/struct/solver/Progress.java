package struct.solver;

/** Follows an analysis, and can stop it. */
public interface Progress {
    Progress NONE = () -> {};

    /** The parts of an analysis, in order. More may be added. */
    enum Stage {
        STABILITY,
        ORDERING,
        FACTORISATION,
        CASES
    }

    /** Called often, from any thread. To stop the analysis, throw; the exception reaches its caller. */
    void checkpoint();

    default void begin(Stage stage) {}
}
