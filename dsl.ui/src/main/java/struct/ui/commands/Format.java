package struct.ui.commands;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.ui.texteditor.ITextEditor;
import struct.ui.document.Edits;
import struct.ui.document.OpenDocument;

/** Formats the whole file. */
public final class Format extends StructHandler {
    @Override
    void run(ITextEditor editor, OpenDocument document, ExecutionEvent event) {
        var params = new DocumentFormattingParams(document.id(), new FormattingOptions(2, true));
        document.demand(
                server -> server.getTextDocumentService().formatting(params),
                edits -> Edits.apply(document.text(), edits.orElse(List.of())));
    }
}
