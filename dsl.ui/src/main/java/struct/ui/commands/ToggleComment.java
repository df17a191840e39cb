package struct.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import struct.ui.document.Edits;
import struct.ui.document.OpenDocument;
import struct.ui.document.Positions;

/** Comments the selected lines out, or back in if they all are comments. */
public final class ToggleComment extends StructHandler {
    /** An inlined result is not code that was commented out. */
    private static final Pattern COMMENT = Pattern.compile("\\s*((?://(?!=> )|#) ?)");

    @Override
    void run(ITextEditor editor, OpenDocument document, ExecutionEvent event) {
        ITextSelection selection = selection(editor);
        IDocument text = document.text();
        int first = selection.getStartLine();
        int last = selection.getEndLine();
        // The widget drops a selection that is edited, and then the same key would not undo the same lines.
        if (Edits.apply(text, edits(text, first, last)) && selection.getLength() > 0) {
            IRegion lines = Positions.region(text, new Range(new Position(first, 0), new Position(last + 1, 0)));
            editor.getSelectionProvider().setSelection(new TextSelection(lines.getOffset(), lines.getLength()));
        }
    }

    private static List<TextEdit> edits(IDocument document, int firstLine, int lastLine) {
        List<TextEdit> adding = new ArrayList<>();
        List<TextEdit> removing = new ArrayList<>();
        for (int line = firstLine; line <= lastLine; line++) {
            String text = Positions.text(document, Positions.line(document, line));
            if (!text.isBlank()) {
                adding.add(new TextEdit(new Range(new Position(line, 0), new Position(line, 0)), "// "));
                Matcher sign = COMMENT.matcher(text);
                if (sign.lookingAt()) {
                    var range = new Range(new Position(line, sign.start(1)), new Position(line, sign.end(1)));
                    removing.add(new TextEdit(range, ""));
                }
            }
        }
        return removing.size() == adding.size() ? removing : adding;
    }
}
