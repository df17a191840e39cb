package struct.solver.internal.solution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import struct.solver.Sketch;
import struct.solver.internal.element.Framework;
import struct.solver.model.Kind;
import struct.solver.model.Vec3;
import struct.solver.results.Mode;

class PinsTest {
    private record Slide(List<Integer> ux) implements Mode {
        @Override
        public List<Integer> nodes() {
            return List.of(0, 1, 2);
        }

        @Override
        public Vec3 translation(int node) {
            return Vec3.X.times(ux.get(node));
        }

        @Override
        public Vec3 rotation(int node) {
            return Vec3.ZERO;
        }
    }

    /** The second less three times the first moves only the first node, so pins at the other two would not do. */
    @Test
    void theyStopEveryCombinationOfModesThatOverlap() {
        var framework = new Framework(
                new Sketch(Kind.AXIAL).node(0, 0).node(1, 0).node(2, 0).build());
        var open = new OpenMovements(framework, List.of(new Slide(List.of(0, 2, 4)), new Slide(List.of(1, 6, 12))));
        assertArrayEquals(new boolean[] {true, false, true}, open.pins());
    }
}
