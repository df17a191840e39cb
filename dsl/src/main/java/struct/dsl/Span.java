package struct.dsl;

/** The text from offset {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("no text runs from " + start + " to " + end);
        }
    }

    /** The empty span at an offset, where text can be inserted. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** Whether a cursor at this offset is in the span or at either end of it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** The smallest span that covers both. */
    public Span cover(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
