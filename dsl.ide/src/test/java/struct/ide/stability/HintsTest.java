package struct.ide.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
    /** A panel with both diagonals on two pins, and a determinate joint E beside it. */
    private static final String TRUSS = """
            structure plane truss
            node A (0, 0); node B (4, 0); node C (4, 3); node D (0, 3); node E (8, 0)
            bar AB (A, B); bar BC (B, C); bar CD (C, D); bar DA (D, A); bar AC (A, C); bar BD (B, D)
            bar BE (B, E); bar CE (C, E); support at A, B: pinned
            """;

    private static void assertHint(String expected, String text) {
        assertEquals(expected, String.join("\n", Checks.messages("indeterminacy", text)));
    }

    private static void assertIndeterminate(String expected, String text) {
        assertHint("Stable and statically indeterminate to degree " + expected, text);
    }

    @Test
    void axial() {
        assertIndeterminate("1 (1 external, 0 internal): m + r − j = 2 + 2 − 3 = 1. Kinematic degree 1.", """
                structure axial
                node A (0); node B (4); node C (6); member AB (A, B); spring BC (B, C): k = 3; support at A, C: fixed
                """);
    }

    @Test
    void beam() {
        assertIndeterminate(
                "1 (1 external, 0 internal): 2m + r − 2j − c = 4 + 4 − 6 − 1 = 1 (c: conditions from hinges and"
                        + " releases). Kinematic degree 1.",
                """
                structure beam
                node A (0); node B (4); node C (6); member AB (A, B); member BC (B, C); hinge at B; support at A, C: fixed
                """);
    }

    @Test
    void planeTruss() {
        assertIndeterminate("2 (1 external, 1 internal): m + r − 2j = 8 + 4 − 10 = 2. Kinematic degree 6.", TRUSS);
    }

    @Test
    void planeFrame() {
        assertIndeterminate(
                "4 (3 external, 1 internal): 3m + b + r − 3j − 2p = 9 + 3 + 6 − 12 − 2 = 4 (b: bars; p: joints with no"
                        + " rotation). Kinematic degree 8.",
                """
                structure plane frame
                node A (0, 0); node B (0, 4); node C (6, 4); node D (6, 0); node E (3, 6); support at A, D: fixed
                member AB (A, B); member BC (B, C); member CD (C, D); bar BE (B, E); bar EC (E, C); bar AC (A, C)
                """);
    }

    @Test
    void grid() {
        assertIndeterminate("3 (3 external, 0 internal): 3m + r − 3j = 6 + 6 − 9 = 3. Kinematic degree 3.", """
                structure grid
                node A (0, 0); node B (4, 0); node C (4, 3); member AB (A, B); member BC (B, C); support at A, C: fixed
                """);
    }

    @Test
    void spaceTruss() {
        assertHint("Stable and statically determinate: m + r − 3j = 3 + 9 − 12 = 0. Kinematic degree 3.", """
                structure space truss
                node A (0, 0, 0); node B (4, 0, 0); node C (0, 0, 4); node D (1, 1, 1)
                bar AD (A, D); bar BD (B, D); bar CD (C, D); support at A, B, C: pinned
                """);
    }

    @Test
    void spaceFrame() {
        assertIndeterminate("6 (0 external, 6 internal): 6m + r − 6j = 18 + 6 − 18 = 6. Kinematic degree 12.", """
                structure space frame
                node A (0, 0, 0); node B (4, 0, 0); node C (4, 0, 4); support at A: fixed
                member AB (A, B); member BC (B, C); member CA (C, A)
                """);
    }

    @Test
    void anUnstableModelThatPassesTheCountIsToldThatItMisleads() {
        assertHint(
                "The count m + r − 2j = 7 + 4 − 10 = 1 misleads here: it is the static degree, 2 (1 external, 1"
                        + " internal), less 1 mechanism. What is redundant in one place does not make up for what is"
                        + " missing in another. Kinematic degree 6.",
                TRUSS.replace("bar CE (C, E); ", ""));
    }

    @Test
    void oneThatFailsTheCountOrPlainlyLacksSupportsGetsNoHintUnlessItIsSolved() {
        String rollers =
                "structure plane frame; node A (0, 0); node B (4, 0); member AB (A, B); support at all: roller\n";
        assertHint("", rollers);
        assertHint("", TRUSS.replace("A, B: pinned", "A: pinned"));
        assertHint(
                "Unstable, with 1 mechanism and nothing redundant: 3m + r − 3j = 3 + 2 − 6 = −1. Kinematic degree 4.",
                rollers + "allow mechanisms");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lack-of-fit on BE: dL = 1 mm      | lack of fit
            temperature on BE, CE: dT = 20    | change of temperature
            settlement at B: uy = -10 mm      | settlement
            lack-of-fit on AC: dL = 1 mm      |
            temperature on BE, AC: dT = 20    |
            temperature on BE: dT = 0         |
            settlement at B: ux = 10 mm       |
            load at E: Fy = -1                |
            """)
    void whatActsOnADeterminatePartCausesNoForce(String action, String what) {
        assertEquals(
                what == null
                        ? List.of()
                        : List.of("This " + what + " causes movement but no force, because that part of the structure"
                                + " is statically determinate."),
                Checks.messages("no-force", TRUSS + action));
    }

    @Test
    void aProppedCantileverIsFreeToGrowButNotToCurl() {
        String beam = "structure plane frame; node A (0, 0); node B (4, 0); member AB (A, B); support at A: fixed\n";
        String curl = "temperature on AB: top = 20, bottom = 0\n";
        String prop = "support at B: roller\n";
        assertEquals(
                List.of("This change of temperature causes movement but no force, because the structure is statically"
                        + " determinate."),
                Checks.messages("no-force", beam + curl));
        assertEquals(List.of(), Checks.messages("no-force", beam + prop + curl));
        assertEquals(
                1,
                Checks.messages("no-force", beam + prop + "temperature on AB: dT = 20")
                        .size());
    }
}
