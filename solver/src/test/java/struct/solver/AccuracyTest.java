package struct.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.model.Direction.RZ;
import static struct.solver.model.Direction.UX;
import static struct.solver.model.Direction.UY;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import struct.solver.model.Action;
import struct.solver.model.Combination;
import struct.solver.model.Direction;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Kind;
import struct.solver.model.Section;
import struct.solver.model.Vec3;
import struct.solver.results.Problem;
import struct.solver.results.Result;

/** No result is wrong in its fourth figure without a warning, and healthy models get none. */
class AccuracyTest {
    private static Sketch pieces(Kind kind, int count) {
        return new Sketch(kind)
                .line(
                        Section.of(2e6, 2e4),
                        IntStream.rangeClosed(0, count)
                                .mapToDouble(i -> 10.0 * i / count)
                                .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 7000})
    void aFinelyCutCantileverIsAccurate(int count) {
        Result result =
                pieces(Kind.PLANE_FRAME, count).fix(0).load(count, UY, -3).solve();
        assertEquals(-3 * 1000 / (3 * 2e4), result.displacement(count, UY).orElseThrow(), 1e-12);
        assertEquals(3, result.member(count / 2).force(Effect.VY, End.START), 1e-10);
    }

    @Test
    void aFinelyCutFixedBeamIsAccurate() {
        Sketch sketch = pieces(Kind.BEAM, 500).fix(0).fix(500);
        IntStream.range(0, 500).forEach(member -> sketch.udl(member, -12));
        assertEquals(12 * 100 / 12.0, sketch.solve().reaction(0, RZ), 1e-9);
        assertTrue(sketch.analyse().trustedDigits() >= 8);
    }

    @Test
    void aStiffBarBeyondASoftOneKeepsItsForce() {
        Result result = new Sketch(Kind.AXIAL)
                .node(0, 0)
                .node(1, 0)
                .node(2, 0)
                .member(0, 1, Section.of(3))
                .member(1, 2, Section.of(3e13))
                .fix(0)
                .load(2, UX, 7)
                .solve();
        assertEquals(7, result.member(1).force(Effect.N, End.START), 1e-11);
        assertEquals(7.0 / 3, result.displacement(1, UX).orElseThrow(), 1e-11);
    }

    @Test
    void aVeryShortMemberKeepsItsShear() {
        Result result = new Sketch(Kind.BEAM)
                .line(Section.of(0, 2e4), 0, 5, 5.001, 10)
                .pin(0)
                .pin(3)
                .load(1, UY, -10)
                .solve();
        assertEquals(-5, result.member(1).force(Effect.VY, End.START), 1e-10);
    }

    @Test
    void evenHeatInAFreeRedundantFrameGivesNoiseAndNoWarning() {
        Section section = Section.of(2e6, 30).withExpansion(1.2e-5, 0.1);
        Sketch sketch = new Sketch(Kind.PLANE_FRAME)
                .node(0, 0)
                .node(7, 0)
                .node(6.1, 3.3)
                .node(0.7, 4.1)
                .pin(0)
                .hold(1, UY);
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < a; b++) {
                sketch.member(a, b, section).act(new Action.Temperature(sketch.members.size() - 1, 30, 30));
            }
        }
        Result result = sketch.solve();
        assertTrue(result.noise().force() < 1e-9);
        assertEquals(
                0, result.member(3).force(Effect.N, End.START), result.noise().force());
    }

    @Test
    void anUnloadedStructureIsExact() {
        Analysis analysis = pieces(Kind.BEAM, 2).fix(0).load(1, UY, 0).analyse();
        assertEquals(List.of(), analysis.problems());
        assertEquals(15, analysis.trustedDigits());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-140, 1e130})
    void extremeLoadsAreSolved(double load) {
        assertEquals(
                -load, pieces(Kind.BEAM, 2).fix(0).load(2, UY, load).solve().reaction(0, UY), 1e-12 * load);
    }

    @Test
    void whatWouldOverflowIsRefused() {
        List<Problem> refusal = List.of(new Problem.OutOfRange());
        assertEquals(
                refusal,
                pieces(Kind.BEAM, 2).fix(0).load(2, UY, 1e308).analyse().problems());
        assertEquals(
                refusal,
                new Sketch(Kind.AXIAL)
                        .line(Section.of(1e308), 0, 0.1)
                        .fix(0)
                        .load(1, UX, 1)
                        .analyse()
                        .problems());
    }

    @Test
    void aCombinationOrAStiffnessOutOfRangeIsRefused() {
        List<Problem> refusal = List.of(new Problem.OutOfRange());
        Sketch sketch = pieces(Kind.BEAM, 2).fix(0).load(2, UY, 1e100);
        sketch.combinations.add(new Combination("huge", Map.of(Sketch.CASE, 1e250)));
        assertEquals(refusal, sketch.analyse().problems());
        for (double EA : new double[] {1e-160, 1e160}) {
            assertEquals(
                    refusal,
                    new Sketch(Kind.AXIAL)
                            .line(Section.of(EA), 0, 1)
                            .fix(0)
                            .analyse()
                            .problems());
        }
    }

    /** Across a stiff bar, the joint is held only by one that is 1e18 times softer. */
    @Test
    void lostDigitsAreReportedWhereTheyAreLost() {
        Analysis analysis = new Sketch(Kind.PLANE_TRUSS)
                .node(0, 0)
                .node(6, 0)
                .node(3, 4)
                .member(0, 2, Section.of(1e18))
                .member(1, 2, Section.of(1))
                .pin(0)
                .pin(1)
                .act(new Action.NodeLoad(2, new Vec3(3, 4, 0), Vec3.ZERO))
                .analyse();
        assertEquals(List.of(new Problem.LostDigits(Sketch.CASE, 2)), analysis.problems());
        assertFalse(analysis.problems().get(0).isError());
        assertTrue(analysis.solution().isPresent() && analysis.trustedDigits() < 4);
    }

    @Test
    void aNearlyFlatArchIsSolvedWithAWarning() {
        Analysis analysis = new Sketch(Kind.PLANE_TRUSS)
                .node(0, 0)
                .node(2, 0)
                .node(1, 1e-5)
                .member(0, 2, Section.of(1))
                .member(1, 2, Section.of(1))
                .pin(0)
                .pin(1)
                .load(2, UY, -1)
                .analyse();
        assertFalse(assertInstanceOf(
                        Problem.NearMechanism.class, analysis.problems().get(0))
                .isError());
        // The thrust is P L / 4 h.
        assertEquals(5e4, analysis.solution().orElseThrow().result(Sketch.CASE).reaction(0, UX), 1e-3);
    }

    @Test
    void wildContrastsAreAccurateOrWarnedOf() {
        SplittableRandom random = new SplittableRandom(7);
        int warned = 0;
        int silent = 0;
        for (int run = 0; run < 400; run++) {
            Analysis analysis = contrasting(random, 6 + run % 24).analyse();
            Result result = analysis.solution().orElseThrow().result(Sketch.CASE);
            if (!analysis.problems().isEmpty()) {
                warned++;
                continue;
            }
            silent++;
            ExactSolution exact = new ExactSolution(analysis.structure());
            assertFourFigures(
                    analysis.structure().members().size(),
                    exact::axialForce,
                    member -> result.member(member).force(Effect.N, End.START),
                    run);
            assertFourFigures(
                    2 * analysis.structure().nodes().size(),
                    i -> exact.translation(i / 2, i % 2),
                    i -> result.displacement(i / 2, Direction.values()[i % 2]).orElseThrow(),
                    run);
        }
        assertTrue(warned > 10 && silent > 3 * warned, warned + " warned, " + silent + " silent");
    }

    private static void assertFourFigures(int count, IntToDoubleFunction exact, IntToDoubleFunction found, int run) {
        double[] values = IntStream.range(0, count).mapToDouble(exact).toArray();
        double largest = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(values[i]))
                .max()
                .orElseThrow();
        for (int i = 0; i < count; i++) {
            assertEquals(
                    values[i],
                    found.applyAsDouble(i),
                    2e-5 * Math.max(Math.abs(values[i]), 1e-5 * largest),
                    "run " + run);
        }
    }

    /** A redundant truss or frame whose stiffnesses span up to this many powers of ten. */
    private static Sketch contrasting(SplittableRandom random, int powers) {
        Sketch sketch = new Sketch(random.nextBoolean() ? Kind.PLANE_TRUSS : Kind.PLANE_FRAME);
        for (int node = 0; node < 7; node++) {
            sketch.node(node + random.nextDouble(0.8), 2 * (node % 2) + random.nextDouble());
            int links = node < 2 ? 0 : Math.min(node, random.nextInt(2, 4));
            for (int other = node - links; other < node; other++) {
                double EA = Math.pow(10, random.nextInt(3) * powers / 2.0);
                double EI = sketch.kind.bends() ? Math.pow(10, random.nextDouble(powers)) : 0;
                sketch.member(other, node, Section.of(EA * random.nextDouble(1, 2), EI));
            }
        }
        return sketch.pin(0).pin(1).load(6, UY, -1).load(random.nextInt(2, 7), UX, random.nextDouble());
    }
}
