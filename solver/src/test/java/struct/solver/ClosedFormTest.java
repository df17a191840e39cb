package struct.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.model.Direction.RX;
import static struct.solver.model.Direction.RY;
import static struct.solver.model.Direction.RZ;
import static struct.solver.model.Direction.UX;
import static struct.solver.model.Direction.UY;
import static struct.solver.model.Direction.UZ;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import struct.solver.model.Action;
import struct.solver.model.Direction;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Envelope;
import struct.solver.model.Kind;
import struct.solver.model.Member;
import struct.solver.model.Section;
import struct.solver.model.Support;
import struct.solver.model.Vec3;
import struct.solver.results.Diagram;
import struct.solver.results.Extreme;
import struct.solver.results.Result;
import struct.solver.results.Solution;

/** The standard cases of beam tables. */
class ClosedFormTest {
    private static final double EA = 3e5;
    private static final double EI = 2e4;
    private static final double EIY = 7e3;
    private static final double GJ = 5e3;
    private static final double ALPHA = 1e-5;
    private static final double DEPTH = 0.4;
    private static final double L = 6;
    private static final Section SECTION =
            Section.of(EA, EI, EIY, GJ).withExpansion(ALPHA, DEPTH).withWeight(2);

    private static Sketch span(Kind kind) {
        return new Sketch(kind).line(SECTION, 0, L);
    }

    private static void close(double expected, double actual) {
        assertEquals(expected, actual, 1e-11 * Math.abs(expected) + 1e-14);
    }

    private static void close(double value, double at, Extreme actual) {
        close(value, actual.value());
        close(at, actual.at());
    }

    private static Diagram diagram(Result result, Effect effect) {
        return result.member(0).diagram(effect).orElseThrow();
    }

    @Test
    void proppedCantileverUnderUniformLoad() {
        Result result = span(Kind.BEAM).fix(0).pin(1).udl(0, -10).solve();
        close(3 * 10 * L / 8, result.reaction(1, UY));
        close(10 * L * L / 8, result.reaction(0, RZ));
        close(9 * 10 * L * L / 128, 5 * L / 8, diagram(result, Effect.MZ).max());
        double x = L * (15 - Math.sqrt(33)) / 16;
        close(
                -10 * x * x * (3 * L * L - 5 * L * x + 2 * x * x) / (48 * EI),
                x,
                diagram(result, Effect.DY).min());
        close(-10 * L, result.equilibrium().loadForce().y());
        close(-10 * L * L / 2, result.equilibrium().loadMoment().z());
    }

    @Test
    void simpleSpanUnderTriangularLoad() {
        Result result = span(Kind.BEAM)
                .pin(0)
                .pin(1)
                .act(new Action.DistributedLoad(0, 0, L, Vec3.ZERO, Vec3.Y.times(-10), false, false))
                .solve();
        close(
                10 * L * L / (9 * Math.sqrt(3)),
                L / Math.sqrt(3),
                diagram(result, Effect.MZ).max());
        close(
                L * Math.sqrt(1 - Math.sqrt(8.0 / 15)),
                diagram(result, Effect.DY).min().at());
        close(-7 * 10 * L * L * L / (360 * EI), result.displacement(0, RZ).orElseThrow());
    }

    @Test
    void fixedEndsUnderAPointLoad() {
        Result result = span(Kind.BEAM)
                .fix(0)
                .fix(1)
                .act(new Action.PointLoad(0, 2, Vec3.Y.times(-10), Vec3.ZERO, false))
                .solve();
        close(-10 * 2 * 4 * 4 / (L * L), result.member(0).force(Effect.MZ, End.START));
        close(-10 * 2 * 2 * 4 / (L * L), result.member(0).force(Effect.MZ, End.END));
        Diagram shear = diagram(result, Effect.VY);
        assertEquals(List.of(0.0, 2.0, L), shear.breaks());
        close(10, shear.before(2) - shear.after(2));
        close(shear.after(2), 2, shear.min());
        close(-10 * 8 * 64 / (3 * EI * L * L * L), diagram(result, Effect.DY).after(2));
    }

    @Test
    void aCoupleMakesTheMomentJump() {
        Result result = span(Kind.BEAM)
                .pin(0)
                .pin(1)
                .act(new Action.PointLoad(0, 2, Vec3.ZERO, Vec3.Z.times(12), false))
                .solve();
        close(12 * 2 / L, 2, diagram(result, Effect.MZ).max());
        close(-12 * 4 / L, 2, diagram(result, Effect.MZ).min());
    }

    @Test
    void tiesGoToTheStartAndToTheFirstCase() {
        Sketch sketch = span(Kind.BEAM).fix(0).fix(1).udl(0, -10);
        close(-10 * L * L / 12, 0, diagram(sketch.solve(), Effect.MZ).min());
        sketch.act("same", sketch.cases.get(Sketch.CASE).get(0));
        sketch.envelopes.add(new Envelope("e", List.of("same", Sketch.CASE)));
        Solution solution = sketch.analyse().solution().orElseThrow();
        assertEquals("same", solution.envelope("e").reaction(0, UY).max().loadCase());
        assertEquals("same", solution.envelope("e").reaction(0, UY).min().loadCase());
        assertThrows(IllegalArgumentException.class, () -> solution.result("e"));
    }

    @Test
    void aDeflectionThatIsZeroAtBothEndsPeaksAtTheStart() {
        for (double w = -1.1; w > -20; w -= 1.7) {
            close(
                    0,
                    0,
                    diagram(span(Kind.BEAM).fix(0).fix(1).udl(0, w).solve(), Effect.DY)
                            .max());
        }
    }

    @Test
    void aShearReleaseGivesHalfOfALongerSpan() {
        Result result = span(Kind.BEAM)
                .fix(0)
                .fix(1)
                .release(0, End.END, Effect.VY)
                .udl(0, -10)
                .solve();
        close(10 * 4 * L * L / 24, L, diagram(result, Effect.MZ).max());
        close(
                -10 * Math.pow(2 * L, 4) / (384 * EI),
                L,
                diagram(result, Effect.DY).min());
    }

    @Test
    void aSettlementBendsFixedEnds() {
        Result result = span(Kind.BEAM)
                .fix(0)
                .fix(1)
                .act(new Action.Settlement(1, UY, -0.01))
                .solve();
        close(12 * EI * 0.01 / (L * L * L), result.reaction(0, UY));
        close(6 * EI * 0.01 / (L * L), result.reaction(1, RZ));
    }

    @Test
    void theWarmerUpperFaceCurlsACantileverDownWhicheverWayItRuns() {
        for (double x : new double[] {L, -L}) {
            Result result = new Sketch(Kind.PLANE_FRAME)
                    .line(SECTION, 0, x)
                    .fix(0)
                    .act(new Action.Temperature(0, 30, 10))
                    .solve();
            close(-ALPHA * 20 / DEPTH * L * L / 2, result.displacement(1, UY).orElseThrow());
            close(ALPHA * 20 * x, result.displacement(1, UX).orElseThrow());
            close(ALPHA * 20 * L, result.member(0).elongation());
            assertTrue(Math.abs(result.reaction(0, RZ)) <= result.noise().moment());
        }
    }

    @Test
    void aProppedCantileverResistsATemperatureGradient() {
        Result result = span(Kind.BEAM)
                .fix(0)
                .fix(1)
                .release(0, End.END, Effect.MZ)
                .act(new Action.Temperature(0, 10, -10))
                .solve();
        close(1.5 * EI * ALPHA * 20 / DEPTH, result.member(0).force(Effect.MZ, End.START));
    }

    @Test
    void aSpringsFootSettles() {
        Sketch sketch = span(Kind.AXIAL).fix(0).act(new Action.Settlement(1, UX, 0.01));
        sketch.supports.add(new Support(1, Set.of(), Map.of(UX, 2e4), 0));
        double force = 0.01 / (L / EA + 1 / 2e4);
        close(force, sketch.solve().reaction(1, UX));
        close(force * L / EA, sketch.solve().member(0).elongation());
    }

    @Test
    void aSpaceCantileverBendsTwistsAndStretches() {
        Result result = span(Kind.SPACE_FRAME)
                .fix(0)
                .act(new Action.NodeLoad(1, new Vec3(1, 2, 3), new Vec3(4, 0, 0)))
                .solve();
        close(L / EA, result.displacement(1, UX).orElseThrow());
        close(2 * L * L * L / (3 * EI), result.displacement(1, UY).orElseThrow());
        close(3 * L * L * L / (3 * EIY), result.displacement(1, UZ).orElseThrow());
        close(4 * L / GJ, result.displacement(1, RX).orElseThrow());
        close(-3 * L * L / (2 * EIY), result.displacement(1, RY).orElseThrow());
        close(-3, result.member(0).force(Effect.VZ, End.START));
        close(-3 * L, result.member(0).force(Effect.MY, End.START));
        close(4, result.member(0).force(Effect.T, End.END));
        close(5 * 3 * L * L * L / (48 * EIY), diagram(result, Effect.DZ).after(L / 2));
    }

    @Test
    void aProjectedLoadActsOnThePlanLength() {
        Vec3 w = new Vec3(2, -10, 0);
        Result result = new Sketch(Kind.PLANE_FRAME)
                .node(0, 0)
                .node(4, 3)
                .member(0, 1, SECTION)
                .fix(0)
                .act(new Action.DistributedLoad(0, 0, 5, w, w, false, true))
                .solve();
        close(10 * 4, result.reaction(0, UY));
        close(-2 * 3, result.reaction(0, UX));
    }

    @Test
    void windProjectedAlongZActsOnTheWidthThatItSees() {
        Vec3 w = Vec3.Z.times(2);
        Result result = new Sketch(Kind.SPACE_FRAME)
                .node(0, 0, 0)
                .node(3, 0, 4)
                .member(0, 1, SECTION)
                .fix(0)
                .act(new Action.DistributedLoad(0, 0, 5, w, w, false, true))
                .solve();
        close(-2 * 3, result.reaction(0, Direction.UZ));
    }

    @Test
    void aBarMadeTooLongIsCompressedBetweenPins() {
        Result result = span(Kind.PLANE_TRUSS)
                .pin(0)
                .pin(1)
                .act(new Action.LackOfFit(0, 0.003))
                .solve();
        close(-SECTION.EA() * 0.003 / L, result.member(0).force(Effect.N, End.START));
    }

    /** It leans by less than 0.001 rad, so its top is the local +y face, which is on the left. */
    @Test
    void aWarmLeftFaceCurlsAColumnToTheRight() {
        Result result = new Sketch(Kind.PLANE_FRAME)
                .node(0, 0)
                .node(-1e-4 * L, L)
                .member(0, 1, SECTION)
                .fix(0)
                .act(new Action.Temperature(0, 10, -10))
                .solve();
        assertEquals(-ALPHA * 20 / DEPTH * L, result.displacement(1, RZ).orElseThrow(), 1e-9);
    }

    @Test
    void theCheckOfEquilibriumTakesMomentsAboutTheOrigin() {
        Result result =
                new Sketch(Kind.BEAM).line(SECTION, 2, 5).fix(0).load(1, UY, -4).solve();
        close(-4 * 5, result.equilibrium().loadMoment().z());
        close(4 * 5, result.equilibrium().reactionMoment().z());
    }

    @Test
    void aBarHandsItsWeightToItsEndsAndASpringHasNone() {
        Sketch sketch = span(Kind.PLANE_TRUSS).pin(0).pin(1).act(new Action.SelfWeight());
        sketch.members.add(new Member("spring", Member.Type.SPRING, 0, 1, SECTION.withWeight(7)));
        Result result = sketch.solve();
        close(2 * L / 2, result.reaction(1, UY));
        assertEquals(0, result.member(0).force(Effect.VY, End.START));
        assertTrue(result.member(0).diagram(Effect.MZ).isEmpty());
        assertTrue(result.member(0).diagram(Effect.DY).isEmpty());
    }
}
