package struct.ide.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VerificationPageTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([\\w-]+)`.*\\| `(\\S+)` \\| (\\S+) \\| (\\S+) \\|$");

    static Stream<Arguments> rows() {
        return ROW.matcher(ModelFiles.read(Path.of("../docs/verification.md")))
                .results()
                .map(row -> arguments(row.group(1), row.group(2), row.group(3), row.group(4)));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aRowShowsOurFigureAndItMeetsTheReference(String model, String path, BigDecimal reference, BigDecimal ours) {
        double value = Call.of("solve", "src/test/resources/conformance/" + model + ".struct", "--format", "json")
                .leaves()
                .get("results." + path)
                .getAsDouble();
        assertEquals(reference.doubleValue(), value, reference.ulp().doubleValue());
        assertEquals(ours.doubleValue(), value, 0.501 * ours.ulp().doubleValue());
    }
}
