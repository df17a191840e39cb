package struct.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.model.Direction.UX;
import static struct.solver.model.Direction.UY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import struct.solver.model.Action;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Kind;
import struct.solver.model.Member;
import struct.solver.model.Section;
import struct.solver.results.Problem;
import struct.solver.results.Result;

/** {@code EA = rigid} is the limit of one shared EA that grows. */
class RigidMembersTest {
    private static final Section RIGID = Section.of(Section.RIGID, 2e4).withExpansion(1e-5, 0.3);

    private static double N(Result result, int member) {
        return result.member(member).force(Effect.N, End.START);
    }

    /** Slope-deflection, with equal stiffness I/L in beam and columns: sway = 5 P h³ / 84 EI. */
    @Test
    void aPortalSwaysAsByHand() {
        Result result = new Sketch(Kind.PLANE_FRAME)
                .node(0, 0)
                .node(0, 4)
                .node(4, 4)
                .node(4, 0)
                .member(0, 1, RIGID)
                .member(1, 2, RIGID)
                .member(2, 3, RIGID)
                .fix(0)
                .fix(3)
                .load(1, UX, 10)
                .solve();
        assertEquals(5 * 10 * 64 / (84 * 2e4), result.displacement(2, UX).orElseThrow(), 1e-15);
        assertEquals(0, result.displacement(2, UY).orElseThrow(), result.noise().translation());
        assertEquals(-5, N(result, 1), 1e-11);
    }

    @Test
    void rigidMembersShareALoadByTheirLengths() {
        Result result = new Sketch(Kind.PLANE_FRAME)
                .line(RIGID, 0, 2, 10)
                .fix(0)
                .fix(2)
                .load(1, UX, 10)
                .solve();
        assertEquals(8, N(result, 0), 1e-11);
        assertEquals(-2, N(result, 1), 1e-11);
    }

    @Test
    void heatBetweenFixedEndsIsAnError() {
        Sketch sketch =
                new Sketch(Kind.PLANE_FRAME).line(RIGID, 0, 2, 10).fix(0).fix(2);
        Analysis analysis = sketch.act(new Action.Temperature(0, 10, 10)).analyse();
        assertEquals(List.of(new Problem.UnboundedForce(Sketch.CASE, 1)), analysis.problems());
        assertTrue(analysis.solution().isEmpty());
    }

    @Test
    void aSettlementThatMakesRoomForTheHeatIsNone() {
        Result result = new Sketch(Kind.PLANE_FRAME)
                .line(RIGID, 0, 2, 10)
                .fix(0)
                .fix(2)
                .act(new Action.Temperature(0, 10, 10))
                .act(new Action.Settlement(2, UX, 2e-4))
                .solve();
        assertEquals(2e-4, result.displacement(1, UX).orElseThrow(), 1e-16);
        assertEquals(0, N(result, 0), result.noise().force());
    }

    /** However slight a kink between pins is, it carries the load as a truss: N = P / (2 sin φ). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-3, 1e-5})
    void aKinkLocks(double rise) {
        Analysis analysis = new Sketch(Kind.PLANE_FRAME)
                .node(0, 0)
                .node(1, rise)
                .node(2, 0)
                .member(0, 1, RIGID)
                .member(1, 2, RIGID)
                .pin(0)
                .pin(2)
                .load(1, UY, -1)
                .analyse();
        Result result = analysis.solution().orElseThrow().result(Sketch.CASE);
        assertEquals(-Math.hypot(1, rise) / (2 * rise), N(result, 0), 1e-7 / rise);
        assertEquals(rise < 0.01, analysis.problems().stream().anyMatch(Problem.Locked.class::isInstance));
    }

    /** The roller's reaction is 1e-4 rad off the column, which so takes the push with a force of 1e4 times that. */
    @Test
    void aColumnAlmostInLineWithARollerLocksToo() {
        Analysis analysis = new Sketch(Kind.PLANE_FRAME)
                .node(0, 0)
                .node(5e-4, 5)
                .member(0, 1, RIGID)
                .fix(0)
                .hold(1, UY)
                .load(1, UX, 3)
                .analyse();
        Problem.Locked lock =
                assertInstanceOf(Problem.Locked.class, analysis.problems().get(0));
        assertEquals(1e4, lock.times(), 1);
        assertTrue(analysis.solution().isPresent());
    }

    @Test
    void aKinkThatIsOnlyRoundingDoesNot() {
        Sketch sketch = new Sketch(Kind.PLANE_FRAME);
        for (double along : new double[] {0, 1.3, 4}) {
            sketch.node(1e5 + along * Math.cos(0.4), 1e5 + along * Math.sin(0.4));
        }
        Result result = sketch.member(0, 1, RIGID)
                .member(1, 2, RIGID)
                .pin(0)
                .pin(2)
                .load(1, UY, -1)
                .solve();
        assertEquals(-Math.sin(0.4) * 2.7 / 4, N(result, 0), 1e-6);
        assertEquals(Math.cos(0.4) * 1.3 * 2.7 / 4, result.member(0).force(Effect.MZ, End.END), 1e-8);
    }

    @ParameterizedTest
    @EnumSource(names = {"PLANE_FRAME", "SPACE_FRAME"})
    void agreesWithAVeryLargeEA(Kind kind) {
        int solved = 0;
        int unbounded = 0;
        for (int seed = 0; seed < 60; seed++) {
            Sketch sketch = new Sketch(RandomStructures.solvable(kind, seed));
            Analysis limit = withEA(sketch, Section.RIGID).analyse();
            Result large =
                    withEA(sketch, 1e15).analyse().solution().orElseThrow().result("sum");
            double largest = 0;
            for (int member = 0; member < sketch.members.size(); member++) {
                largest = Math.max(largest, Math.abs(N(large, member)));
            }
            if (limit.solution().isEmpty()) {
                assertTrue(largest > 1e6, "seed " + seed);
                unbounded++;
                continue;
            }
            if (kind == Kind.PLANE_FRAME && seed == 19) {
                // Its triangle on three rollers happens to be almost in self-stress, as the large EA confirms.
                assertTrue(largest > 1e4, "largest force " + largest);
                assertInstanceOf(Problem.Locked.class, limit.problems().get(0));
            } else {
                assertEquals(List.of(), limit.problems());
            }
            Result result = limit.solution().orElseThrow().result("sum");
            for (var value : Quantities.of(limit.structure())) {
                assertEquals(
                        value.applyAsDouble(large), value.applyAsDouble(result), 1e-5 * (1 + largest), "seed " + seed);
            }
            solved++;
        }
        assertTrue(solved > 20 && unbounded > 0, solved + " solved, " + unbounded + " unbounded");
    }

    private static Sketch withEA(Sketch sketch, double EA) {
        sketch.members.replaceAll(m -> {
            Section s = m.section();
            Section stiff = new Section(EA, s.EIz(), s.EIy(), s.GJ(), s.weight(), s.alpha(), s.depth());
            return new Member(
                    m.name(), m.type(), m.start(), m.end(), stiff, m.roll(), m.startReleases(), m.endReleases());
        });
        return sketch;
    }
}
