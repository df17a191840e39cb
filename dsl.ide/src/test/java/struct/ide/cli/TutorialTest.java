package struct.ide.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Follows the tutorial: {@code struct add} blocks are typed in turn, and the other blocks must then be seen. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(struct add|struct|text)\\n(.*?)^```");

    @Test
    void eachStepGivesWhatThePageShows() {
        List<String> typed = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(ModelFiles.read(Path.of("../docs/tutorial.md")))
                .results()
                .toList()) {
            String model = String.join("\n", typed);
            String shown = block.group(2);
            switch (block.group(1)) {
                case "struct add" -> typed.add(shown);
                case "text" -> {
                    String said = Call.withInput(model, "check", "-").out();
                    assertTrue(said.contains(shown.strip()), said);
                }
                default ->
                    assertEquals(
                            shown,
                            Call.withInput(model, "inline", "-", "--case", "dead")
                                    .out());
            }
        }
        String byHand = String.join("\n", typed).replace("8356 cm^4", "8356 cm^4, EA = rigid");
        assertEquals(
                -10 * 36 / (12 + 8 * 4 / 6.0),
                Call.solveToJson(byHand)
                        .leaves()
                        .get("results.dead.members.BC.start.Mz")
                        .getAsDouble(),
                1e-7);
    }
}
