package struct.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import struct.solver.model.Action;
import struct.solver.model.Direction;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Kind;
import struct.solver.model.Structure;
import struct.solver.results.Diagram;
import struct.solver.results.EnvelopeResult;
import struct.solver.results.Equilibrium;
import struct.solver.results.Result;
import struct.solver.results.Solution;

/** Laws of mechanics, on random structures of every kind. */
class LawsTest {
    private static List<Structure> structures(Kind kind) {
        return IntStream.range(0, 40)
                .mapToObj(seed -> RandomStructures.solvable(kind, seed))
                .toList();
    }

    private static Solution solve(Structure structure) {
        return Analysis.of(structure).solution().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void reactionsBalanceLoadsAndNothingIsWarnedOf(Kind kind) {
        for (Structure structure : structures(kind)) {
            Analysis analysis = Analysis.of(structure);
            assertEquals(List.of(), analysis.problems());
            for (String name : List.of("a", "b", "sum")) {
                Equilibrium sums =
                        analysis.solution().orElseThrow().result(name).equilibrium();
                assertEquals(0, sums.loadForce().plus(sums.reactionForce()).length(), 1e-7);
                assertEquals(0, sums.loadMoment().plus(sums.reactionMoment()).length(), 1e-6);
                assertEquals(0, sums.residual(), 1e-10);
            }
        }
    }

    /** Maxwell–Betti. */
    @ParameterizedTest
    @EnumSource
    void displacementsAreReciprocal(Kind kind) {
        SplittableRandom random = new SplittableRandom(1);
        int compared = 0;
        for (Structure structure : structures(kind)) {
            Sketch sketch = new Sketch(structure);
            int[] at = random.ints(2, 0, sketch.nodes.size()).toArray();
            List<Direction> along = random.ints(2, 0, kind.directions().size())
                    .mapToObj(kind.directions()::get)
                    .toList();
            sketch.act("first", Sketch.nodeLoad(at[0], along.get(0), 1));
            sketch.act("second", Sketch.nodeLoad(at[1], along.get(1), 1));
            // There is no solution if the moment meets an idle rotation.
            for (Solution solution : sketch.analyse().solution().stream().toList()) {
                double there = solution.result("first")
                        .displacement(at[1], along.get(1))
                        .orElseThrow();
                double back = solution.result("second")
                        .displacement(at[0], along.get(0))
                        .orElseThrow();
                assertEquals(there, back, 1e-14 + 1e-9 * Math.abs(there));
                compared++;
            }
        }
        assertTrue(compared > 25);
    }

    @ParameterizedTest
    @EnumSource
    void actionsSuperpose(Kind kind) {
        for (Structure structure : structures(kind)) {
            Sketch sketch = new Sketch(structure);
            for (String name : List.of("a", "b")) {
                for (Action action : sketch.cases.get(name)) {
                    sketch.act("both", action);
                }
            }
            Solution solution = solve(sketch.build());
            for (ToDoubleFunction<Result> value : Quantities.of(structure)) {
                double a = value.applyAsDouble(solution.result("a"));
                double b = value.applyAsDouble(solution.result("b"));
                Quantities.assertClose(a + b, value.applyAsDouble(solution.result("both")));
                Quantities.assertClose(
                        RandomStructures.FACTOR_A * a + RandomStructures.FACTOR_B * b,
                        value.applyAsDouble(solution.result("sum")));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void extremesAreReachedAndNeverExceeded(Kind kind) {
        for (Structure structure : structures(kind)) {
            Result result = solve(structure).result("sum");
            for (int member = 0; member < structure.members().size(); member++) {
                for (Effect effect : Effect.values()) {
                    double length = structure.length(member);
                    result.member(member).diagram(effect).ifPresent(diagram -> assertExtremes(diagram, length));
                }
            }
        }
    }

    private static void assertExtremes(Diagram diagram, double length) {
        double slack = 1e-9 * (diagram.max().value() - diagram.min().value()) + 1e-9;
        for (int i = 0; i <= 200; i++) {
            double value = diagram.after(length * i / 200);
            assertTrue(value <= diagram.max().value() + slack
                    && value >= diagram.min().value() - slack);
        }
        for (var extreme : List.of(diagram.max(), diagram.min())) {
            double miss = Math.min(
                    Math.abs(diagram.before(extreme.at()) - extreme.value()),
                    Math.abs(diagram.after(extreme.at()) - extreme.value()));
            assertEquals(0, miss, slack);
        }
    }

    @ParameterizedTest
    @EnumSource
    void releasedEndsCarryNothing(Kind kind) {
        for (Structure structure : structures(kind)) {
            Sketch sketch = new Sketch(structure);
            // A load at the very end lies between the release and the place where forces are read.
            sketch.cases.values().forEach(actions -> actions.removeIf(Action.PointLoad.class::isInstance));
            Result result = solve(sketch.build()).result("sum");
            for (int member = 0; member < structure.members().size(); member++) {
                for (End end : End.values()) {
                    for (Effect force : structure.releases(member, end)) {
                        assertEquals(0, result.member(member).force(force, end), 1e-9);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEnvelopeHoldsTheExtremesOfItsCases(Kind kind) {
        for (Structure structure : structures(kind)) {
            Solution solution = solve(structure);
            EnvelopeResult envelope = solution.envelope("all");
            Direction direction = kind.directions().get(0);
            Effect force = structure.forces(0).get(0);
            assertRange(solution, envelope.reaction(0, direction), (r, high) -> r.reaction(0, direction));
            assertRange(
                    solution,
                    envelope.displacement(2, direction).orElseThrow(),
                    (r, high) -> r.displacement(2, direction).orElseThrow());
            assertRange(solution, envelope.member(0, force).orElseThrow(), (r, high) -> {
                Diagram diagram = r.member(0).diagram(force).orElseThrow();
                return (high ? diagram.max() : diagram.min()).value();
            });
        }
    }

    private interface Bound {
        double of(Result result, boolean high);
    }

    private static void assertRange(Solution solution, EnvelopeResult.Range range, Bound bound) {
        List<Result> results = solution.names().stream().map(solution::result).toList();
        assertEquals(
                results.stream().mapToDouble(r -> bound.of(r, true)).max().orElseThrow(),
                range.max().value(),
                1e-8);
        assertEquals(
                results.stream().mapToDouble(r -> bound.of(r, false)).min().orElseThrow(),
                range.min().value(),
                1e-8);
        assertEquals(
                bound.of(solution.result(range.max().loadCase()), true),
                range.max().value());
        assertEquals(
                bound.of(solution.result(range.min().loadCase()), false),
                range.min().value());
    }
}
