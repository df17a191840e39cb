package struct.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The text before and after the best fix of the first diagnostic. */
class FixTest {
    private static final String NODES = "structure axial\r\nnode A (0) // left\r\nnode B (4)\r\n";

    static Stream<Arguments> fixes() {
        return Stream.of(
                Arguments.of(
                        "bar a (A, B): EA = 1\r\nbar b (B, C): EA = 1",
                        "node C (5)\r\nbar a (A, B): EA = 1\r\nbar b (B, C): EA = 1"),
                Arguments.of("bar a (A, b): EA = 1; support at b: ux", "bar a (A, B): EA = 1; support at B: ux"),
                Arguments.of("bar a (A, B): EA = 1 kNN", "bar a (A, B): EA = 1 kN"),
                Arguments.of("bar a (A, B): EA = 1,5", "bar a (A, B): EA = 1.5"),
                Arguments.of("barr a (A, B): EA = 1", "bar a (A, B): EA = 1"),
                Arguments.of("bar a (A, B) // tie", "bar a (A, B): E = 200 GPa, A = 50 cm^2 // tie"),
                Arguments.of("section s: A = 1; bar a (A, B): s", "section s: A = 1, E = 200 GPa; bar a (A, B): s"),
                Arguments.of("let x = 1\r\nbar a (A, B): EA = 1", "bar a (A, B): EA = 1"),
                Arguments.of("bar a (A, B): EA = cos(2 * 30)", "bar a (A, B): EA = cos((2 * 30) deg)"));
    }

    private static String fixed(String text) {
        String after = Program.read(text).diagnostics().get(0).fixes().get(0).apply(text);
        assertEquals(List.of(), Program.read(after).diagnostics());
        return after;
    }

    @ParameterizedTest
    @MethodSource("fixes")
    void leavesAValidFile(String before, String after) {
        assertEquals(NODES + after, fixed(NODES + before));
    }

    @Test
    void whatSeveralMembersLackGoesIntoADefaultSection() {
        assertEquals(
                "structure axial; units kip, in\nsection default: E = 29000 ksi, A = 10 in^2\n"
                        + "node 1 (0); node 2 (1); bar a (1, 2); bar b (1, 2)",
                fixed("structure axial; units kip, in\nnode 1 (0); node 2 (1); bar a (1, 2); bar b (1, 2)"));
    }
}
