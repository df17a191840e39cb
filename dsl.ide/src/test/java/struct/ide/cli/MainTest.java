package struct.ide.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final Path TRIANGLE = ModelFiles.example("triangle");
    private static final Path UNSTABLE = ModelFiles.example("unstable-truss");

    @Test
    void helpAndTheManualHaveEveryCommandAndOption() {
        String help = Call.of("--help").out();
        String manual = ModelFiles.read(Path.of("../docs/command-line.md"));
        for (Command command : Main.commands()) {
            String name = command.spec().name();
            assertTrue(help.contains("  " + name + " "), name);
            assertTrue(manual.contains("`struct " + name), name);
            Call own = Call.of(name, "--help");
            assertEquals(0, own.status());
            assertTrue(own.out().startsWith("Usage: struct " + name), own.out());
            command.spec().options().stream()
                    .filter(option -> !option.hidden())
                    .forEach(option -> assertTrue(manual.contains(option.shortestName()), option.shortestName()));
        }
    }

    @Test
    void printsItsVersion() {
        assertTrue(Call.of("--version").out().matches("struct \\d+\\.\\d+\\.\\d+\\S*\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sovle a.struct | There is no command 'sovle'. Did you mean 'solve'?
            a.struct | Did you mean 'struct solve a.struct'?
            solve | Missing required parameter: 'FILE'
            solve a b | 'b' is one argument too many.
            solve a --fromat json | There is no option '--fromat'. Did you mean '--format'?
            solve a --format jsno | 'jsno' is not one of text, json, csv. Did you mean 'json'?
            solve a --figures 0 | '0' is not a whole number from 1 to 15.
            solve @nothing | @nothing: error: Cannot read the file: there is no such file or folder.
            solve .. | ..: error: Cannot read the file: it is a folder.
            solve ../examples/portal.struct --case snw | There is no case 'snw'. Did you mean 'snow'?
            inline ../examples/triangle.struct --case live | The model has default.
            inline a --remove --case dead | cannot go with --case
            """)
    void aWrongCallSaysWhatIsWrong(String arguments, String message) {
        Call call = Call.of((Object[]) arguments.split(" "));
        assertEquals(2, call.status());
        assertEquals("", call.out());
        assertTrue(call.err().contains(message), call.err());
    }

    @Test
    void noCommandIsAWrongCall() {
        assertEquals(2, Call.of().status());
        assertTrue(Call.of().err().startsWith("Usage: struct"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv"})
    void aMechanismYieldsNoNumbers(String format) {
        Call call = Call.of("solve", UNSTABLE, "--format", format);
        assertEquals(1, call.status());
        assertEquals("", call.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "structure beam\nnode A (0"})
    void jsonIsPrintedForATextWithErrors(String text) {
        Call call = Call.solveToJson(text);
        assertEquals(1, call.status());
        assertEquals(1, call.leaves().get("format").getAsInt());
        assertTrue(call.leaves().get("diagnostics").toString().contains("\"severity\":\"error\""));
        assertFalse(call.out().contains("\"results\""));
    }

    @Test
    void checkGoesOnAfterAFileThatFailsAndEndsWithTheWorstStatus() {
        assertEquals(0, Call.of("check", TRIANGLE).status());
        assertEquals(1, Call.of("check", UNSTABLE, TRIANGLE).status());
        Call call = Call.of("check", "missing.struct", UNSTABLE, TRIANGLE, "--format", "json");
        assertEquals(2, call.status());
        List<String> files = call.out()
                .lines()
                .map(line -> JsonParser.parseString(line)
                        .getAsJsonObject()
                        .get("file")
                        .getAsString())
                .toList();
        assertEquals(List.of(UNSTABLE.toString(), TRIANGLE.toString()), files);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        String model = ModelFiles.read(ModelFiles.example("portal")).replace("units kN", "UNITS KN");
        List<String> calls = List.of("solve -", "solve - --format csv", "solve - --format json", "inline -", "check -");
        List<Call> usual = run(calls, model);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertEquals(usual, run(calls, model));
        } finally {
            Locale.setDefault(before);
        }
    }

    private static List<Call> run(List<String> calls, String model) {
        return calls.stream()
                .map(call -> Call.withInput(model, (Object[]) call.split(" ")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EA = 1e-300; load at B: Fx = 1e300",
                "EA = 1; load at B: Fx = 1e306",
                "EA = 1; load at B: Fx = 1e308; load at B: Fx = 1e308",
                "EA = 1; load at B: Fx = 1e100; combination c = 1e300 * default"
            })
    void aResultTooLargeForFloatingPointIsAnErrorInTheModel(String rest) {
        String model = "structure axial; node A (0); node B (1); support at A: fixed; member 1 (A, B): " + rest;
        for (Call call : run(List.of("solve -", "solve - --format csv", "solve - --format json", "inline -"), model)) {
            assertEquals(1, call.status(), call.err());
            assertFalse((call.out() + call.err()).matches("(?s).*(NaN|Infinity).*"), call.out() + call.err());
        }
    }

    @Test
    void anInternalFailureIsReportedAsOne() {
        Call call = failing(new IllegalStateException("broken"));
        assertEquals(3, call.status());
        assertTrue(call.err().startsWith("struct: internal error: java.lang.IllegalStateException: broken"));
        assertEquals(2, call.err().lines().count());
        assertEquals(3, failing(new StackOverflowError()).status());
    }

    @Test
    void runningOutOfMemorySaysHowToGetMore() {
        Call call = failing(new OutOfMemoryError());
        assertEquals(3, call.status());
        assertTrue(call.err().contains("STRUCT_JAVA_OPTS=-Xmx"), call.err());
    }

    private static Call failing(Throwable failure) {
        Command command = new Command("fail", "Fails.") {
            @Override
            int run(Terminal terminal) {
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            }
        };
        return call(List.of(command), OutputStream.nullOutputStream(), "fail");
    }

    @Test
    void aFullStandardOutputIsAnErrorAndAClosedPipeIsQuiet() {
        assertEquals(
                new Call(2, "", "struct: error: Cannot write to standard output: No space left on device.\n"),
                solveInto("No space left on device"));
        assertEquals(new Call(141, "", ""), solveInto("Broken pipe"));
    }

    private static Call solveInto(String failure) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }
        };
        return call(Main.commands(), out, "solve", TRIANGLE.toString());
    }

    private static Call call(List<Command> commands, OutputStream out, String... arguments) {
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(InputStream.nullInputStream(), out, err, Terminal.Screen.NONE);
        return new Call(Main.run(commands, terminal, arguments), "", err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aHintTakesOneLine() {
        Call call = Call.withInput("structure axial\nlet L = 1", "check", "-");
        assertTrue(call.out().endsWith("<stdin>:2:5: hint: Parameter 'L' is never used [unused]\n"), call.out());
    }

    @Test
    void jsonGivesTheCauseOfEachMechanism() {
        Call call = Call.solveToJson("""
                structure plane truss
                section default: EA = 1
                node A (0, 0); node B (1, 0); node C (2, 0)
                bar 1 (A, B); bar 2 (B, C)
                support at A, C: pinned
                """);
        assertEquals(
                "[{'cause':'bars-in-line','nodes':['B'],'members':['1','2']}]",
                call.leaves().get("stability.causes").toString().replace('"', '\''));
    }
}
