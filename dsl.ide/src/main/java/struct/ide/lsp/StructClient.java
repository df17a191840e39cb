package struct.ide.lsp;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** An editor, with the notification that Struct adds to LSP. */
public interface StructClient extends LanguageClient {
    /** The verdict on one version of a document. {@code state} is stable, unstable, errors or working. */
    record Status(String uri, int version, String state, String text) {}

    @JsonNotification("struct/status")
    void status(Status status);
}
