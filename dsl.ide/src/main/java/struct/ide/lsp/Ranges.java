package struct.ide.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import struct.dsl.Lines;
import struct.dsl.Span;

/** Converts between offsets and LSP's positions. Positions outside the text are clamped. */
final class Ranges {
    private Ranges() {}

    static int offset(Lines lines, Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    static Span span(Lines lines, Range range) {
        int start = offset(lines, range.getStart());
        int end = offset(lines, range.getEnd());
        return new Span(Math.min(start, end), Math.max(start, end));
    }

    static Position position(Lines lines, int offset) {
        return new Position(lines.line(offset), lines.column(offset));
    }

    static Range range(Lines lines, Span span) {
        return new Range(position(lines, span.start()), position(lines, span.end()));
    }
}
