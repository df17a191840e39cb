package struct.ui.commands;

import java.util.Objects;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.ITextEditor;
import struct.ui.Ui;
import struct.ui.document.OpenDocument;
import struct.ui.server.StructServer.ExplainParams;

/** Opens the working, by the method that the command's parameter names, in a read-only editor. */
public final class Explain extends StructHandler {
    @Override
    void run(ITextEditor editor, OpenDocument document, ExecutionEvent event) {
        String method = Objects.requireNonNullElse(event.getParameter("method"), "stiffness");
        var params = new ExplainParams(document.uri(), document.chosenCase(), method);
        String title = editor.getTitle() + " (" + method + " method)";
        document.demand(
                server -> server.explain(params),
                answer -> answer.ifPresent(working -> open(editor, new TextInput(title, working.text()))));
    }

    private static void open(ITextEditor beside, TextInput working) {
        try {
            beside.getSite().getPage().openEditor(working, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        } catch (PartInitException e) {
            Ui.notice("The working could not be opened: " + e.getMessage());
        }
    }
}
