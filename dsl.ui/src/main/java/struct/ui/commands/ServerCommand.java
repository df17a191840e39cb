package struct.ui.commands;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.lsp4j.Command;
import org.eclipse.ui.texteditor.ITextEditor;
import struct.ui.document.OpenDocument;

/** Solve and Inline Results, and Remove Results: the server's commands of the same names. */
public final class ServerCommand extends StructHandler {
    @Override
    void run(ITextEditor editor, OpenDocument document, ExecutionEvent event) {
        String name = event.getCommand().getId().replace("struct.ui.", "struct.");
        document.execute(new Command(name, name, List.of(document.uri())));
    }
}
