package struct.solver.model;

/** One end of a member. Local x runs from START to END. */
public enum End {
    START,
    END
}
