package struct.ide.editing;

import java.util.List;
import java.util.SplittableRandom;
import struct.dsl.Edit;
import struct.dsl.Lines;
import struct.dsl.Span;

/** The edits that someone at a keyboard makes. */
public final class Slips {
    private static final List<String> TYPED = List.of(
            " ",
            "  ",
            "\t",
            "\n",
            "\r\n",
            "\n\n\n",
            ",",
            ",\n",
            ":",
            ";",
            "(",
            ")",
            "{",
            "}",
            "=",
            "-",
            "+",
            "*",
            "/",
            "^",
            "%",
            ".",
            "/*",
            "*/",
            "/* c */",
            " // c",
            "#",
            " //=> N = 1",
            "0",
            "1",
            "e9",
            "A",
            "B",
            "é",
            "🌉",
            "\u00A0",
            "²",
            "°",
            " at ",
            " on ",
            " to ",
            " from ",
            "all",
            " mm",
            "rigid",
            "\nhinge at B\n",
            "\nallow mechanisms\n",
            "\nselfweight\n",
            "\ncase x {\n",
            "\nlet L = 2\n",
            "\nlack-of-fit on all: dL = 1\n",
            "\nenvelope e: default\n");

    private Slips() {}

    /** Types something, deletes a little, or deletes a line. It never splits a character or a line end. */
    public static Edit of(String text, SplittableRandom random) {
        Lines lines = new Lines(text);
        int start = boundary(text, random.nextInt(text.length() + 1));
        int line = lines.line(start);
        return switch (random.nextInt(4)) {
            case 0 -> Edit.delete(new Span(lines.start(line), lines.start(line + 1)));
            case 1 ->
                Edit.delete(new Span(start, boundary(text, Math.min(text.length(), start + 1 + random.nextInt(3)))));
            default -> Edit.insert(start, TYPED.get(random.nextInt(TYPED.size())));
        };
    }

    private static int boundary(String text, int offset) {
        boolean within = offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
        return within ? offset - 1 : offset;
    }
}
