package struct.ide.inline;

import java.util.ArrayList;
import java.util.List;
import struct.dsl.Edit;
import struct.dsl.Lines;
import struct.dsl.Program;
import struct.dsl.Role;
import struct.dsl.Span;
import struct.dsl.Spelling;
import struct.dsl.Token;

/**
 * An inlined result as it stands in the text.
 *
 * @param span without spaces at its end, which were the user's line's, and without a comment typed after it
 * @param commented whether the user has typed a comment after it
 */
record ResultComment(Span span, boolean commented) {
    static final String MARK = "//=> ";

    static List<ResultComment> all(Program program) {
        List<ResultComment> comments = new ArrayList<>();
        for (Token token : program.tokens()) {
            if (token.role() == Role.RESULT) {
                comments.add(of(program.text(), token));
            }
        }
        return comments;
    }

    static ResultComment of(String text, Token token) {
        int end = Math.min(token.start() + MARK.length(), token.end());
        while (end < token.end() && !startsRemark(text, end)) {
            end++;
        }
        boolean commented = end < token.end();
        return new ResultComment(new Span(token.start(), spacesBefore(text, end)), commented);
    }

    private static boolean startsRemark(String text, int offset) {
        return text.charAt(offset) == '#' || (text.startsWith("//", offset) && !text.startsWith(MARK, offset));
    }

    /** Where the run of spaces that ends at an offset starts. */
    static int spacesBefore(String text, int offset) {
        int start = offset;
        while (start > 0 && Spelling.isSpace(text.codePointBefore(start))) {
            start -= Character.charCount(text.codePointBefore(start));
        }
        return start;
    }

    /** What follows the mark. */
    String words(String text) {
        return text.substring(Math.min(span.start() + MARK.length(), span.end()), span.end());
    }

    /** Takes it out with the spaces before it, and with its line if it has one to itself. */
    Edit removal(Program program) {
        Lines lines = program.lines();
        int line = lines.line(span.start());
        int start = spacesBefore(program.text(), span.start());
        if (start > lines.start(line)) {
            return Edit.delete(new Span(start, span.end()));
        }
        if (commented) {
            int remark = span.end();
            while (!startsRemark(program.text(), remark)) {
                remark++;
            }
            return Edit.delete(new Span(span.start(), remark));
        }
        return Edit.delete(new Span(line == 0 ? 0 : lines.end(line - 1), span.end()));
    }
}
