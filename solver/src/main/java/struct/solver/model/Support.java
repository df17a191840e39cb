package struct.solver.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * What holds a node, along the support's own axes.
 *
 * @param springs stiffness by direction; none is in a held direction
 * @param angle turns the support's axes anticlockwise about z
 */
public record Support(int node, Set<Direction> held, Map<Direction, Double> springs, double angle) {
    public Support {
        held = held.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(held));
        springs = springs.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(springs));
    }

    /** Holds these global directions. */
    public Support(int node, Direction... held) {
        this(node, Set.of(held), Map.of(), 0);
    }

    public Axes axes() {
        return Axes.turned(angle);
    }

    /** Whether the direction is held or sprung. */
    public boolean resists(Direction direction) {
        return held.contains(direction) || springs.containsKey(direction);
    }
}
