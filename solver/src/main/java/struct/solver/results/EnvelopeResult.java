package struct.solver.results;

import java.util.Optional;
import struct.solver.model.Direction;
import struct.solver.model.Effect;

/** The extremes over some cases and combinations. Where they tie, the one listed first governs. */
public interface EnvelopeResult {
    /** A value and the case that gives it. {@code at} is the distance along a member, and zero at a node. */
    record Governing(double value, double at, String loadCase) {}

    /** The two extremes of one quantity. */
    record Range(Governing max, Governing min) {}

    String name();

    /** Empty where {@link Result#displacement} is. */
    Optional<Range> displacement(int node, Direction direction);

    Range reaction(int node, Direction direction);

    /** Empty where {@link MemberResult#diagram} is. */
    Optional<Range> member(int member, Effect effect);

    /** The largest noise of its cases. */
    Noise noise();
}
