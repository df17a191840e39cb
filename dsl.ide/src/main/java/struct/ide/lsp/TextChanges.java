package struct.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import struct.dsl.Edit;
import struct.dsl.Lines;
import struct.dsl.Span;

/** Applies an editor's changes, each of which refers to the text that the one before it left. */
final class TextChanges {
    private TextChanges() {}

    static String apply(String original, List<TextDocumentContentChangeEvent> changes) {
        String text = original;
        int next = 0;
        while (next < changes.size()) {
            if (changes.get(next).getRange() == null) {
                text = changes.get(next++).getText();
                continue;
            }
            // Inlining or formatting comes back as thousands of changes, from the bottom up. None of them moves the
            // ones above it, so one pass over the text does for them all.
            Lines lines = new Lines(text);
            List<Edit> edits = new ArrayList<>();
            int above = Integer.MAX_VALUE;
            for (; next < changes.size() && changes.get(next).getRange() != null; next++) {
                Span span = Ranges.span(lines, changes.get(next).getRange());
                if (span.end() >= above) {
                    break;
                }
                edits.add(new Edit(span, changes.get(next).getText()));
                above = span.start();
            }
            text = Edit.apply(text, edits);
        }
        return text;
    }
}
