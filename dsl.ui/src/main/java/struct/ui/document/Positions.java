package struct.ui.document;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Converts between the protocol's lines and columns and Eclipse's offsets. Both count UTF-16 units and end lines at LF,
 * CRLF or CR. A place past the end of its line, or of the text, means that end.
 */
public final class Positions {
    private Positions() {}

    public static int offset(IDocument document, Position position) {
        IRegion line = line(document, position.getLine());
        return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
    }

    public static IRegion region(IDocument document, Range range) {
        int start = offset(document, range.getStart());
        return new Region(start, Math.max(0, offset(document, range.getEnd()) - start));
    }

    public static Position position(IDocument document, int offset) {
        try {
            int line = document.getLineOfOffset(offset);
            return new Position(line, offset - document.getLineOffset(line));
        } catch (BadLocationException pastTheEnd) {
            int last = document.getNumberOfLines() - 1;
            return new Position(last, line(document, last).getLength());
        }
    }

    /** A line without its line end. */
    public static IRegion line(IDocument document, int line) {
        try {
            return line < document.getNumberOfLines()
                    ? document.getLineInformation(line)
                    : new Region(document.getLength(), 0);
        } catch (BadLocationException pastTheEnd) {
            return new Region(document.getLength(), 0);
        }
    }

    /** Empty if the region is no longer in the document. */
    public static String text(IDocument document, IRegion region) {
        try {
            return document.get(region.getOffset(), region.getLength());
        } catch (BadLocationException pastTheEnd) {
            return "";
        }
    }

    /** The letters and digits around an offset, which may be none. */
    public static IRegion word(IDocument document, int offset) {
        Position at = position(document, offset);
        IRegion line = line(document, at.getLine());
        String text = text(document, line);
        int start = Math.min(at.getCharacter(), text.length());
        int end = start;
        while (start > 0 && Character.isUnicodeIdentifierPart(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return new Region(line.getOffset() + start, end - start);
    }
}
