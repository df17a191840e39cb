package struct.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static struct.dsl.Carets.FRAME;
import static struct.dsl.Carets.model;
import static struct.solver.model.Direction.RZ;
import static struct.solver.model.Direction.UX;
import static struct.solver.model.Direction.UY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import struct.solver.model.Action;
import struct.solver.model.Effect;
import struct.solver.model.LoadCase;
import struct.solver.model.Node;
import struct.solver.model.Section;
import struct.solver.model.Structure;
import struct.solver.model.Support;
import struct.solver.model.Vec3;

/** What valid statements put into the model. */
class LoweringTest {
    private static List<Action> actions(String statements) {
        return model(FRAME + statements).cases().get(0).actions();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                  | 1000
            : steel             | 1000
            : rod               | 50
            : rod, A = 7        | 70
            : EA = 2000, rod    | 2000
            : rod, EA = 3, A = 4 | 3
            : rod, stiff        | 9
            : stiff, rod        | 50
            : rod, soft         | 5
            : stiff, soft       | 9
            """)
    void laterLayersOverrideAndAnAreaDiscardsAnEarlierProduct(String items, double EA) {
        Structure model = model("""
                structure axial; node 1 (0); node 2 (1)
                section default: EA = 1000
                material steel: E = 10; material soft: E = 1
                section rod: steel, A = 5; section stiff: EA = 9
                bar a (1, 2)""" + items);
        assertEquals(EA, model.members().get(0).section().EA());
    }

    @Test
    void theDefaultSectionLiesOnlyAtTheBottom() {
        Structure model = model(FRAME + "section a: EI = 7; section b: EA = 8; member x (A, C): a, b");
        assertEquals(Section.of(8, 7), model.members().get(3).section());
    }

    @Test
    void aLaterPoissonsRatioDiscardsTheShearModulus() {
        Structure model = model("""
                structure grid; node A (0, 0); node B (3, 4)
                section default: E = 10, G = 100, I = 2, J = 3
                member given (A, B); member derived (A, B): nu = 0.25
                """);
        assertEquals(new Vec3(3, 0, 4), model.position(1));
        assertEquals(300, model.members().get(0).section().GJ());
        assertEquals(10 / 2.5 * 3, model.members().get(1).section().GJ());
    }

    @Test
    void aMemberThatIsFreeToTwistNeedsNoTorsionalRigidity() {
        Structure model = model("""
                structure grid; node A (0, 0); node B (3, 4)
                member AB (A, B): EI = 1, EA = rigid, Iy = 0
                release on AB at B: T
                """);
        assertEquals(Set.of(Effect.T), model.members().get(0).endReleases());
    }

    @Test
    void aSpringTakesNoLayersAndAllLeavesItOut() {
        Structure model = model(FRAME + "spring s (A, C): k = 2 kN/mm; load on all: wy = -1");
        assertEquals(Section.of(2000 * 5), model.members().get(3).section());
        assertEquals(3, model.cases().get(0).actions().size());
    }

    @Test
    void releasesOnAllPassOverBars() {
        Structure model = model(FRAME + "release on all at A, C: Mz");
        assertEquals(Set.of(Effect.MZ), model.members().get(0).startReleases());
        assertEquals(Set.of(), model.members().get(0).endReleases());
        assertEquals(Set.of(Effect.MZ), model.members().get(1).endReleases());
        assertEquals(Set.of(), model.members().get(2).startReleases());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plane frame | 0, 0    | fixed        | [UX, UY, RZ]
            plane frame | 0, 0    | guided       | [UX, RZ]
            plane frame | 0, 0    | roller, rz   | [UY, RZ]
            plane truss | 0, 0    | fixed        | [UX, UY]
            beam        | 0       | pinned       | [UY]
            beam        | 0       | guided       | [RZ]
            grid        | 0, 0    | guided       | [RX, RZ]
            axial       | 0       | pinned, ux   | [UX]
            space frame | 0, 0, 0 | pinned       | [UX, UY, UZ]
            """)
    void supportsHoldTheKindsOwnDirections(String kind, String place, String items, String held) {
        Structure model = model("structure %s; node A (%s); support at A: %s".formatted(kind, place, items));
        assertEquals(held, model.supports().get(0).held().toString());
    }

    @Test
    void rotationsAndTheirSpringsMayLeaveRadiansOut() {
        Structure model = model(FRAME + """
                support at B: ux, krz = 5 kNm, ky = 2, angle = 0
                support at C: krz = pi kNm/deg
                settlement at B: rz = 0.01, uy = 1
                """);
        assertEquals(
                new Support(1, Set.of(UX), Map.of(UY, 2.0, RZ, 5.0), 0),
                model.supports().get(1));
        assertEquals(180, model.supports().get(2).springs().get(RZ), 1e-12);
        assertEquals(
                List.of(new Action.Settlement(1, RZ, 0.01), new Action.Settlement(1, UY, 1)),
                model.cases().get(0).actions());
    }

    @ParameterizedTest
    @CsvSource({"25%, 1", "150 cm, 1.5", "4.000000001, 4", "3.999999999, 4", "-1e-9, 0", "100 %, 4"})
    void positionsNearAnEndAreThatEnd(String position, double at) {
        assertEquals(
                List.of(new Action.PointLoad(0, at, new Vec3(0, -2, 0), new Vec3(0, 0, 3), true)),
                actions("load on AB at " + position + ": Fy = -2, Mz = 3, local"));
    }

    @Test
    void aBareEndIsClearIfItIsZeroOrTheOtherIsInTheFilesUnit() {
        assertEquals(
                List.of(new Action.DistributedLoad(0, 0, 2, new Vec3(0, -1, 0), new Vec3(5, -2, 0), false, true)),
                actions("load on AB from 0 to 50%: wx = 0 to 5000 N/m, wy = -1 to -2 kN/m, projected"));
    }

    @Test
    void aBarNeedsNoDepthForHeatOnItsFaces() {
        assertEquals(
                List.of(
                        new Action.Temperature(3, 10, -4),
                        new Action.Temperature(3, 5, 5),
                        new Action.LackOfFit(3, -1)),
                actions("""
                        bar x (A, C): alpha = 1e-5
                        temperature on x: bottom = -4, top = 10; temperature on x: dT = 5
                        lack-of-fit on x: ΔL = -1
                        """));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                        | [default]
            case a { }                                | [a]
            case a { }; load at B: Fx = 1; case b { } | [a, default, b]
            load at B: Fx = 1; case default { load at C: Fx = 1 } | [default]
            """)
    void theDefaultCaseExistsIfItHasAnActionOrThereIsNoOther(String statements, String names) {
        assertEquals(
                names,
                model(FRAME + statements).cases().stream()
                        .map(LoadCase::name)
                        .toList()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5 D + 2 L - E          | {D=1.5, L=2.0, E=-1.0}
            1.5D+1.0E+0.5L           | {D=1.5, E=1.0, L=0.5}
            1E+1E+2E2                | {E=2.0, E2=2.0}
            2M-N                     | {M=2.0, N=-1.0}
            2 (D - (L - 3 E))        | {D=2.0, L=-2.0, E=6.0}
            -D + 25e-2 * L           | {D=-1.0, L=0.25}
            L * L + (1 + L) * D      | {L=2.0, D=3.0}
            sqrt(4) * 1.5 D + E / 2  | {D=3.0, E=0.5}
            2 later + D              | {D=7.0, L=2.0}
            """)
    void combinationsAreMultipliedOut(String sum, String factors) {
        Structure model = model("structure beam; combination c = " + sum + """

                case D { }; case L { }; case E { }; case E2 { }; case M { }; case N { }
                let L = 2; combination later = 3 D + L
                """);
        assertEquals(factors, model.combinations().get(0).factors().toString());
    }

    @Test
    void onlyFiveWordsAreReservedAndNameSpacesAreSeparate() {
        Structure model = model("""
                structure beam; let node = 2; let E = 3
                node E (0); node 1 (node); node B' (3); node 節点 (4); node 𝛼₁ (5)
                section beam: E = E, I = 1; section 1: beam
                member bar (E, 1): beam; member 1 (1, B'): I = 2, 1
                case temperature { load on bar, 1: wy = 1 }
                combination load = 2 temperature
                """);
        assertEquals(
                List.of("E", "1", "B'", "節点", "𝛼₁"),
                model.nodes().stream().map(Node::name).toList());
        assertEquals(6, model.members().get(1).section().EIz());
    }

    @Test
    void statementsMayComeInAnyOrder() {
        List<String> lines = new ArrayList<>(Samples.SPACE.lines().toList());
        Collections.reverse(lines);
        Structure reversed = model(String.join("\n", lines));
        Structure model = model(Samples.SPACE);
        assertEquals(model.nodes(), reversed.nodes());
        assertEquals(Set.copyOf(model.members()), Set.copyOf(reversed.members()));
        assertEquals(model.cases(), reversed.cases());
    }
}
