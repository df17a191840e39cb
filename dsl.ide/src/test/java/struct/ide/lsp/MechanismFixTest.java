package struct.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.ide.lsp.TestEditor.each;
import static struct.ide.lsp.TestEditor.get;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MechanismFixTest {
    private static final String CAPABILITIES = """
            {"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}
            """;

    private static final String PANEL = """
            structure plane truss
            section default: EA = 6000
            node A (0, 0); node B (4, 0); support at A, B: pinned
            node C (4, 3); node D (0, 3)
            bar AD (A, D); bar DC (D, C); bar CB (C, B)
            """;

    @Test
    void theCuresForAMechanismReachAnEditorAsQuickFixesWithTheirEdits() throws IOException {
        try (TestEditor editor = TestEditor.start(CAPABILITIES).open(PANEL)) {
            assertEquals(List.of("mechanism"), each(editor.diagnostics(), "code"));
            JsonElement actions = editor.call("textDocument/codeAction", editor.at("node C"));
            assertEquals(
                    List.of("Add a bar from A to C", "Add a bar from B to D", "Hold ux at C"), each(actions, "title"));
            assertEquals(List.of("quickfix", "quickfix", "quickfix"), each(actions, "kind"));
            assertEquals(List.of("true", "false", "false"), each(actions, "isPreferred"));
            assertTrue(editor.apply(get(actions, "0.edit")));
            assertEquals(PANEL + "bar AC (A, C)\n", editor.text());
            assertEquals(List.of("indeterminacy"), each(editor.diagnostics(), "code"));
        }
    }
}
