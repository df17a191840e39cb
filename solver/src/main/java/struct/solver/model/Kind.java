package struct.solver.model;

import static struct.solver.model.Direction.RX;
import static struct.solver.model.Direction.RY;
import static struct.solver.model.Direction.RZ;
import static struct.solver.model.Direction.UX;
import static struct.solver.model.Direction.UY;
import static struct.solver.model.Direction.UZ;

import java.util.List;
import java.util.Locale;

/** The kind of a structure, which decides the directions its nodes move in and the forces its members carry. */
public enum Kind {
    AXIAL,
    BEAM,
    PLANE_TRUSS,
    PLANE_FRAME,
    GRID,
    SPACE_TRUSS,
    SPACE_FRAME;

    /** Its name in words, such as {@code plane truss}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The coordinates that a node gives, as 0, 1 and 2 for x, y and z. The others are zero. */
    public List<Integer> axes() {
        return switch (this) {
            case AXIAL, BEAM -> List.of(0);
            case PLANE_TRUSS, PLANE_FRAME -> List.of(0, 1);
            case GRID -> List.of(0, 2);
            case SPACE_TRUSS, SPACE_FRAME -> List.of(0, 1, 2);
        };
    }

    public List<Direction> directions() {
        return switch (this) {
            case AXIAL -> List.of(UX);
            case BEAM -> List.of(UY, RZ);
            case PLANE_TRUSS -> List.of(UX, UY);
            case PLANE_FRAME -> List.of(UX, UY, RZ);
            case GRID -> List.of(UY, RX, RZ);
            case SPACE_TRUSS -> List.of(UX, UY, UZ);
            case SPACE_FRAME -> List.of(UX, UY, UZ, RX, RY, RZ);
        };
    }

    /** The internal forces of the kind's own element. */
    public List<Effect> forces() {
        return switch (this) {
            case AXIAL, PLANE_TRUSS, SPACE_TRUSS -> List.of(Effect.N);
            case BEAM -> List.of(Effect.VY, Effect.MZ);
            case PLANE_FRAME -> List.of(Effect.N, Effect.VY, Effect.MZ);
            case GRID -> List.of(Effect.VY, Effect.T, Effect.MZ);
            case SPACE_FRAME -> List.of(Effect.N, Effect.VY, Effect.VZ, Effect.T, Effect.MY, Effect.MZ);
        };
    }

    /** The deflections that the kind's own element reports. */
    public List<Effect> deflections() {
        return switch (this) {
            case AXIAL, PLANE_TRUSS, SPACE_TRUSS -> List.of();
            case BEAM, PLANE_FRAME, GRID -> List.of(Effect.DY);
            case SPACE_FRAME -> List.of(Effect.DY, Effect.DZ);
        };
    }

    /** Whether the kind's own element bends. */
    public boolean bends() {
        return this != AXIAL && this != PLANE_TRUSS && this != SPACE_TRUSS;
    }

    /** Whether everything lies and moves in the x-y plane, so that a member's local z is global z. */
    public boolean isPlane() {
        return this != GRID && this != SPACE_TRUSS && this != SPACE_FRAME;
    }
}
