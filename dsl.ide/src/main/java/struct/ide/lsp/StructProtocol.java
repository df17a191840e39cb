package struct.ide.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import struct.ide.editing.Starter;

/** The requests that Struct adds to LSP. Each is described in docs/protocol.md. */
public interface StructProtocol {
    /** Names an open document. */
    record DocumentParams(String uri) {}

    /** A case, a combination or an envelope; {@code kind} says which. */
    record CaseInfo(String name, String kind) {}

    /** All that can be chosen, and what is. */
    record CaseList(List<CaseInfo> cases, @Nullable String chosen) {}

    @JsonRequest("struct/cases")
    CompletableFuture<CaseList> cases(DocumentParams params);

    @JsonRequest("struct/starters")
    CompletableFuture<List<Starter>> starters();
}
