package struct.ide.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Beside each model, NAME.json holds an independent solver's results. Its {@code // expect PATH = VALUE} lines hold
 * published or closed-form figures, good to one unit of their last digit.
 */
class ConformanceTest {
    private static final Pattern MOVEMENT = Pattern.compile("\\.(u[xyz]|r[xyz]|d[yz])(\\.|$)");
    private static final Pattern FIGURE = Pattern.compile("// expect (\\S+) = (\\S+)");

    @ParameterizedTest
    @MethodSource("struct.ide.cli.ModelFiles#conformance")
    void jsonAgrees(Path model) {
        JsonObject expected = JsonParser.parseString(
                        ModelFiles.read(Path.of(model.toString().replace(".struct", ".json"))))
                .getAsJsonObject();
        Call call = Call.of("solve", model, "--format", "json");
        Map<String, JsonElement> got = call.leaves();

        assertEquals(expected.has("results") ? 0 : 1, call.status(), call.err());
        assertEquals(expected.has("results"), call.out().contains("\"results\""));
        assertAgree(Call.leaves(expected), got);
        FIGURE.matcher(ModelFiles.read(model)).results().forEach(line -> {
            String path = (line.group(1).matches("(results|stability).*") ? "" : "results.default.") + line.group(1);
            var figure = new BigDecimal(line.group(2));
            double tolerance = figure.scale() == 0 ? 0 : 1.001 * figure.ulp().doubleValue();
            assertEquals(figure.doubleValue(), got.get(path).getAsDouble(), tolerance, path);
        });
    }

    /** Numbers agree to 1e-7 of the largest movement, or of the largest of the others. */
    static void assertAgree(Map<String, JsonElement> expected, Map<String, JsonElement> got) {
        double[] largest = {1e-3, 1e-6};
        expected.forEach((path, value) -> {
            if (isNumber(value)) {
                largest[sort(path)] = Math.max(largest[sort(path)], Math.abs(value.getAsDouble()));
            }
        });
        expected.forEach((path, value) -> {
            JsonElement found = got.get(path);
            assertNotNull(found, path);
            if (isNumber(value)) {
                assertEquals(value.getAsDouble(), found.getAsDouble(), 1e-7 * largest[sort(path)], path);
            } else if (value.isJsonArray()) {
                assertEquals(sorted(value), sorted(found), path);
            } else {
                assertEquals(value, found, path);
            }
        });
    }

    private static boolean isNumber(JsonElement value) {
        return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
    }

    private static int sort(String path) {
        return MOVEMENT.matcher(path).find() && !path.endsWith(".at") || path.endsWith("elongation") ? 1 : 0;
    }

    private static List<String> sorted(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::toString)
                .sorted()
                .toList();
    }
}
