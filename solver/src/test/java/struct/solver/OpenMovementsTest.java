package struct.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.solver.model.Direction.RX;
import static struct.solver.model.Direction.RY;
import static struct.solver.model.Direction.RZ;
import static struct.solver.model.Direction.UX;
import static struct.solver.model.Direction.UY;

import java.util.List;
import org.junit.jupiter.api.Test;
import struct.solver.model.Action;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Envelope;
import struct.solver.model.Kind;
import struct.solver.model.Section;
import struct.solver.model.Vec3;
import struct.solver.results.EnvelopeResult;
import struct.solver.results.Problem;
import struct.solver.results.Result;

/** Idle rotations, mechanisms and loose members. */
class OpenMovementsTest {
    private static final Section SECTION = Section.of(1e5, 1e4, 1e4, 1e4);

    private static Sketch hingedBeam() {
        Sketch sketch = new Sketch(Kind.BEAM).line(SECTION, 0, 3, 6).fix(0).fix(2);
        sketch.hinges.add(1);
        return sketch;
    }

    @Test
    void aHingesRotationIsOpenButTheDeflectionsAreNot() {
        Result result = hingedBeam().load(1, UY, -10).solve();
        assertTrue(result.displacement(1, RZ).isEmpty());
        assertEquals(
                -5 * 27 / 3e4,
                result.member(0).diagram(Effect.DY).orElseThrow().min().value(),
                1e-15);
    }

    @Test
    void aMomentOnAHingeIsAnError() {
        Analysis analysis = hingedBeam().load(1, RZ, 1).analyse();
        assertEquals(List.of(new Problem.MomentOnIdleRotation(Sketch.CASE, 1)), analysis.problems());
        assertTrue(analysis.solution().isEmpty());
        assertEquals(0, analysis.trustedDigits());
    }

    @Test
    void aSkewIdleRotationOpensEachGlobalRotationThatItTouches() {
        Sketch sketch = new Sketch(Kind.SPACE_FRAME)
                .node(0, 0, 0)
                .node(3, 0, 4)
                .member(0, 1, SECTION)
                .release(0, End.END, Effect.T)
                .fix(0);
        Result result = sketch.act(new Action.NodeLoad(1, Vec3.ZERO, new Vec3(-4, 2, 3)))
                .solve();
        assertEquals(5, sketch.analyse().stability().kinematicDegree());
        assertTrue(result.displacement(1, RX).isEmpty()
                && result.displacement(1, RZ).isEmpty());
        assertEquals(2 * 5 / 1e4, result.displacement(1, RY).orElseThrow(), 1e-16);
        assertEquals(5 * 25 / 2e4, result.displacement(1, UY).orElseThrow(), 1e-15);
        assertEquals(
                List.of(new Problem.MomentOnIdleRotation(Sketch.CASE, 1)),
                sketch.load(1, RX, 1e-3).analyse().problems());
    }

    private static Sketch beamOnRollers() {
        return new Sketch(Kind.PLANE_FRAME)
                .line(SECTION, 0, 6)
                .hold(0, UY)
                .hold(1, UY)
                .udl(0, -10);
    }

    @Test
    void aMechanismGivesNoNumbers() {
        Analysis analysis = beamOnRollers().analyse();
        assertEquals(List.of(new Problem.Unstable()), analysis.problems());
        assertTrue(analysis.solution().isEmpty());
    }

    @Test
    void anAllowedMechanismOpensOnlyWhatItMoves() {
        Sketch sketch = beamOnRollers().allowMechanisms().load(0, UX, -7).load(1, UX, 7);
        sketch.envelopes.add(new Envelope("e", List.of(Sketch.CASE)));
        Result result = sketch.solve();
        assertTrue(result.displacement(0, UX).isEmpty()
                && result.displacement(1, UX).isEmpty());
        assertEquals(7, result.member(0).force(Effect.N, End.END), 1e-12);
        assertEquals(
                -5 * 10 * 1296 / 384e4,
                result.member(0).diagram(Effect.DY).orElseThrow().min().value(),
                1e-15);
        EnvelopeResult envelope = sketch.analyse().solution().orElseThrow().envelope("e");
        assertTrue(envelope.displacement(0, UX).isEmpty()
                && envelope.displacement(0, RZ).isPresent());
    }

    @Test
    void aDrivenMechanismIsAnErrorThoughAllowed() {
        Analysis analysis = beamOnRollers().allowMechanisms().load(1, UX, 1e-4).analyse();
        assertEquals(List.of(new Problem.DrivenMechanism(Sketch.CASE, 0)), analysis.problems());
    }

    @Test
    void aFreeBodyInEquilibriumHasForcesButNoPlace() {
        Result result = new Sketch(Kind.SPACE_FRAME)
                .line(SECTION, 0, 3, 6)
                .allowMechanisms()
                .load(0, UY, 5)
                .load(1, UY, -10)
                .load(2, UY, 5)
                .solve();
        assertEquals(15, result.member(0).force(Effect.MZ, End.END), 1e-11);
        assertTrue(result.member(0).diagram(Effect.DY).isEmpty());
        assertTrue(result.member(1).diagram(Effect.DZ).isEmpty());
    }

    @Test
    void aLooseMemberIsAnErrorThoughMechanismsAreAllowed() {
        Analysis analysis = new Sketch(Kind.PLANE_FRAME)
                .line(SECTION, 0, 6)
                .fix(0)
                .fix(1)
                .allowMechanisms()
                .release(0, End.START, Effect.N)
                .release(0, End.END, Effect.N)
                .udl(0, -1)
                .analyse();
        assertEquals(List.of(0), analysis.stability().looseMembers());
        assertEquals(List.of(new Problem.Unstable()), analysis.problems());
    }
}
