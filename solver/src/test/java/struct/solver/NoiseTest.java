package struct.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.model.Direction.RZ;
import static struct.solver.model.Direction.UY;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import struct.solver.model.Action;
import struct.solver.model.Combination;
import struct.solver.model.Direction;
import struct.solver.model.Effect;
import struct.solver.model.Envelope;
import struct.solver.model.Kind;
import struct.solver.model.Section;
import struct.solver.model.Vec3;
import struct.solver.results.Noise;
import struct.solver.results.Problem;
import struct.solver.results.Result;
import struct.solver.results.Solution;

/** In a healthy model, what is shown as 0 is below 1e-12 of the results of its sort. */
class NoiseTest {
    private static final double L = 8;
    private static final double EA = 4e3;
    private static final double EI = 500;
    private static final Section SECTION = Section.of(EA, EI).withExpansion(1e-5, 0.5);

    /** Away from the origin, which must make no difference. */
    private static Sketch span(Kind kind) {
        return new Sketch(kind).line(SECTION, 100, 100 + L).fix(0);
    }

    private static void negligibleBeside(double size, double noise) {
        assertEquals(1e-12 * size, noise, 1e-18 * size);
    }

    @Test
    void eachResultHasTheNoiseOfItsSort() {
        Noise noise = new Noise(1, 2, 3, 4);
        assertEquals(
                List.of(1.0, 2.0, 3.0, 4.0),
                List.of(
                        noise.ofReaction(UY),
                        noise.ofReaction(RZ),
                        noise.ofDisplacement(UY),
                        noise.ofDisplacement(RZ)));
        for (Effect effect : Effect.values()) {
            double expected = switch (effect) {
                case N, VY, VZ -> 1;
                case T, MY, MZ -> 2;
                case DY, DZ -> 3;
            };
            assertEquals(expected, noise.of(effect), effect.name());
        }
    }

    @Test
    void momentsAndRotationsCompareOverTheStructuresSize() {
        Noise noise = span(Kind.BEAM).load(1, UY, -3).solve().noise();
        negligibleBeside(3, noise.force());
        negligibleBeside(3 * L, noise.moment());
        assertEquals(noise.translation() / L, noise.rotation(), 1e-25);
    }

    /** No node moves, so the scale is that of a simple span: P L³ / 48 EI, with P L / EA in a frame. */
    @Test
    void betweenFixedEndsTheSpansOwnMovementIsTheScale() {
        double sag = L * L * L / (48 * EI);
        Vec3 w = Vec3.Y.times(-2);
        Map<Action, Double> movements = Map.of(
                new Action.PointLoad(0, 3, Vec3.Y.times(5), Vec3.ZERO, false), 5 * (sag + L / EA),
                new Action.PointLoad(0, 3, Vec3.ZERO, Vec3.Z.times(5), false), 5 / L * (sag + L / EA),
                new Action.DistributedLoad(0, 3, 7, w, w, false, false), 2 * 4 * (sag + L / EA),
                new Action.Temperature(0, 30, 10), 1e-5 * (20 * L + 20 / 0.5 * L * L));
        movements.forEach((action, movement) -> negligibleBeside(
                movement,
                span(Kind.PLANE_FRAME).fix(1).act(action).solve().noise().translation()));
    }

    /** The link's force is EA dL / L = 1e12, so whatever is below 1 counts as noise. */
    @ParameterizedTest
    @ValueSource(strings = {"case", "combination", "envelope", "apart"})
    void aLoadThatIsLostBesideAHugeForceIsWarnedOf(String joinedBy) {
        Sketch sketch = span(Kind.PLANE_FRAME)
                .node(100, 3)
                .member(0, 2, Section.of(1e15, EI))
                .fix(2)
                .load(1, UY, -5);
        sketch.act(joinedBy.equals("case") ? Sketch.CASE : "fit", new Action.LackOfFit(1, 0.003));
        if (joinedBy.equals("combination")) {
            sketch.combinations.add(new Combination("both", Map.of(Sketch.CASE, 1.0, "fit", 1.0)));
        } else if (joinedBy.equals("envelope")) {
            sketch.envelopes.add(new Envelope("both", List.of(Sketch.CASE, "fit")));
        }
        boolean apart = joinedBy.equals("apart");
        Analysis analysis = sketch.analyse();
        assertEquals(apart ? List.of() : List.of(new Problem.LostDigits(Sketch.CASE, 1)), analysis.problems());
        assertEquals(apart, analysis.trustedDigits() >= 4);
    }

    @Test
    void aLoadThatIsOnlyRoundingIsNot() {
        Sketch sketch = span(Kind.PLANE_FRAME).hold(1, Direction.UX).load(1, UY, 10 * Math.cos(Math.PI / 2));
        sketch.act("heat", new Action.Temperature(0, 30, 30)).act("dead", Sketch.nodeLoad(1, UY, -5));
        for (String other : List.of("heat", "dead")) {
            sketch.combinations.add(new Combination("with " + other, Map.of(Sketch.CASE, 1.0, other, 1.0)));
        }
        assertEquals(List.of(), sketch.analyse().problems());
    }

    @Test
    void casesThatCancelLeaveTheirNoise() {
        Sketch sketch = span(Kind.BEAM).load(1, UY, -0.3).act("other", Sketch.nodeLoad(1, UY, -0.1));
        sketch.combinations.add(new Combination("none", Map.of(Sketch.CASE, 1.0, "other", -3.0)));
        sketch.envelopes.add(new Envelope("all", List.of("other", "none")));
        Solution solution = sketch.analyse().solution().orElseThrow();
        Result none = solution.result("none");
        negligibleBeside(0.6, none.noise().force());
        assertEquals(none.noise().translation() / L, none.noise().rotation(), 1e-25);
        assertTrue(Math.abs(none.reaction(0, UY)) <= none.noise().force());
        assertTrue(none.equilibrium().residual() < 1e-14);
        assertEquals(none.noise(), solution.envelope("all").noise());
    }
}
