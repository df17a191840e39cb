package struct.dsl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span with a text. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(Span.at(offset), text);
    }

    public static Edit delete(Span span) {
        return new Edit(span, "");
    }

    /** Applies edits that do not overlap, in any order. Insertions at one offset keep their order. */
    public static String apply(String text, List<Edit> edits) {
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt((Edit edit) -> edit.span.start()).thenComparingInt(e -> e.span.end()));
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (Edit edit : ordered) {
            result.append(text, done, edit.span.start()).append(edit.text);
            done = edit.span.end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
