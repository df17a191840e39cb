package struct.ide.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import struct.ide.cli.RandomModel.Scale;
import struct.solver.model.Kind;

/** A model that is written another way has the same answer. */
class RewritingTest {
    private static final List<Scale> SCALES = List.of(
            new Scale("kN, mm, K", 1e3, 1e-3, 1),
            new Scale("kip, ft, degF", 4448.2216152605, 0.3048, 5.0 / 9),
            new Scale("lbf, in, degF", 4.4482216152605, 0.0254, 5.0 / 9),
            new Scale("tf, cm, degC", 9806.65, 0.01, 1));

    static Stream<Arguments> models() {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> LongStream.range(0, 8).mapToObj(seed -> arguments(kind, seed)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theOrderOfLinesDoesNotMatter(Kind kind, long seed) {
        List<String> lines = RandomModel.lines(kind, seed, Scale.SI);
        List<String> shuffled = new ArrayList<>(lines);
        Collections.shuffle(shuffled, new Random(seed));
        ConformanceTest.assertAgree(answer(lines), answer(shuffled));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theUnitsDoNotMatter(Kind kind, long seed) {
        Scale scale = SCALES.get((int) seed % SCALES.size());
        Map<String, JsonElement> converted = answer(RandomModel.lines(kind, seed, scale));
        converted.replaceAll((path, value) -> new JsonPrimitive(value.getAsDouble() * size(path, scale)));
        ConformanceTest.assertAgree(answer(RandomModel.lines(kind, seed, Scale.SI)), converted);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aValueMayNameOtherUnitsThanTheFiles(Kind kind, long seed) {
        Scale values = SCALES.get((int) seed % SCALES.size());
        ConformanceTest.assertAgree(
                answer(RandomModel.lines(kind, seed, Scale.SI)),
                answer(RandomModel.lines(kind, seed, Scale.SI, values)));
    }

    private static double size(String path, Scale scale) {
        String quantity = path.replace(".value", "").replaceAll(".*\\.", "");
        return switch (quantity) {
            case "at", "elongation", "ux", "uy", "uz", "dy", "dz" -> scale.length();
            case "N", "Vy", "Vz", "Fx", "Fy", "Fz" -> scale.force();
            case "T", "Mx", "My", "Mz" -> scale.force() * scale.length();
            default -> 1;
        };
    }

    private static Map<String, JsonElement> answer(List<String> lines) {
        Call call = Call.solveToJson(String.join("\n", lines));
        assertEquals(0, call.status(), call.err());
        Map<String, JsonElement> leaves = call.leaves();
        leaves.keySet().removeIf(path -> !path.matches("results.*|stability.(static|kinematic|mechanisms)"));
        return leaves;
    }
}
