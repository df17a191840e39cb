package struct.solver.model;

import java.util.List;

/** Actions that act together. */
public record LoadCase(String name, List<Action> actions) {
    public LoadCase {
        actions = List.copyOf(actions);
    }
}
