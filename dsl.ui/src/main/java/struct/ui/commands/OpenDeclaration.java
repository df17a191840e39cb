package struct.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.texteditor.ITextEditor;
import struct.ui.document.OpenDocument;
import struct.ui.editor.Declarations;

/** Goes to where the name at the caret is declared. */
public final class OpenDeclaration extends StructHandler {
    @Override
    void run(ITextEditor editor, OpenDocument document, ExecutionEvent event) {
        Declarations.open(editor, document, selection(editor).getOffset());
    }
}
