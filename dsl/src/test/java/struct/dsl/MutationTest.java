package struct.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Whatever is done to a valid text, reading it holds to the same few laws. Each seed can be replayed. */
class MutationTest {
    private static final String[] PIECES =
            ("( ) { } , : ; = + - * / ^ % . \n \r /* */ // # ° ² ⁻ 😀 \uD800 ' 0 1 1e999 1e-99 2e "
                            + "at on from to all default rigid pi lack of fit case let node structure beam grid axial A E dead tie s mm")
                    .split(" ");

    @RepeatedTest(20)
    void readingHoldsToItsLaws(RepetitionInfo run) {
        SplittableRandom random = new SplittableRandom(run.getCurrentRepetition());
        for (int i = 0; i < 30; i++) {
            check(mutant(random));
        }
    }

    @Test
    void alsoWhileItIsTyped() {
        for (int length = 0; length < Samples.PORTAL.length(); length += 3) {
            check(Samples.PORTAL.substring(0, length));
        }
    }

    static String mutant(SplittableRandom random) {
        String sample = random.nextBoolean() ? Samples.PORTAL : Samples.SPACE;
        List<String> pieces = new ArrayList<>(List.of(sample.split("(?=[ \\n(),:])|(?<=[\\n(])")));
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(pieces.size());
            String piece = random.nextBoolean()
                    ? " ".repeat(random.nextInt(2)) + PIECES[random.nextInt(PIECES.length)]
                    : pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(4)) {
                case 0 -> pieces.add(at, piece);
                case 1 -> pieces.set(at, piece);
                case 2 -> pieces.remove(at);
                default ->
                    pieces.subList(at, Math.min(at + random.nextInt(12), pieces.size()))
                            .clear();
            }
        }
        return String.join("", pieces);
    }

    static void check(String text) {
        Program program = Program.read(text);
        for (Diagnostic diagnostic : program.diagnostics()) {
            assertNotEquals(Code.INTERNAL_ERROR.id(), diagnostic.code(), () -> diagnostic.message() + "\n" + text);
            assertTrue(diagnostic.span().end() <= text.length(), text);
            diagnostic.fixes().forEach(fix -> assertNotEquals(text, fix.apply(text)));
        }
        int done = 0;
        for (Token token : program.tokens()) {
            assertTrue(isBlank(text.substring(done, token.start())), text);
            done = token.end();
        }
        assertTrue(isBlank(text.substring(done)), text);
        assertEquals(!program.hasErrors(), program.structure().isPresent(), text);
        if (!program.hasErrors()) {
            program.statements().forEach(statement -> assertTrue(isInModel(statement, program), text));
        }
    }

    private static boolean isBlank(String gap) {
        return gap.chars().allMatch(c -> c == '\n' || c == '\r' || Spelling.isSpace(c));
    }

    /** Nothing is dropped without an error. */
    private static boolean isInModel(Statement statement, Program program) {
        SourceMap map = program.sourceMap();
        boolean all = statement.tokens().stream().anyMatch(token -> token.is("all"));
        String name = statement.name().map(Token::text).orElse("");
        return switch (statement.keyword().orElseThrow()) {
            case STRUCTURE, UNITS, ALLOW -> statement.parsed();
            case LET -> program.parameters().containsKey(name);
            case MATERIAL, SECTION -> program.sections().containsKey(name);
            case CASE, COMBINATION, ENVELOPE -> map.loadCase(name).isPresent();
            case LOAD, SELFWEIGHT, TEMPERATURE, LACK_OF_FIT, SETTLEMENT ->
                all || !map.actionsOf(statement).isEmpty();
            default ->
                all
                        || !map.nodesOf(statement).isEmpty()
                        || !map.membersOf(statement).isEmpty();
        };
    }
}
