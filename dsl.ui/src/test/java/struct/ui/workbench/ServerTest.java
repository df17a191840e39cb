package struct.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.ui.workbench.Workbench.await;
import static struct.ui.workbench.Workbench.awaitAny;
import static struct.ui.workbench.Workbench.awaitEqual;
import static struct.ui.workbench.Workbench.clickButton;
import static struct.ui.workbench.Workbench.command;
import static struct.ui.workbench.Workbench.execute;
import static struct.ui.workbench.Workbench.get;
import static struct.ui.workbench.Workbench.popupTexts;
import static struct.ui.workbench.Workbench.press;
import static struct.ui.workbench.Workbench.screenshot;
import static struct.ui.workbench.Workbench.selectRow;
import static struct.ui.workbench.Workbench.servers;
import static struct.ui.workbench.Workbench.type;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

/** A server that dies or hangs costs nothing but time. */
class ServerTest extends InProject {
    @Test
    void aServerThatDiesIsReplacedAndHearsOfUnsavedText() throws CoreException {
        Editor editor = openStable(TWO_CASES);
        command("struct.ui.chooseCase");
        selectRow("weight");
        clickButton("OK");
        editor.replace("Fy = -45", "Fy = -90");
        awaitAny("Fy = 45.00 kN", editor::minings);
        ProcessHandle first = server();
        assertEquals(ProcessHandle.current().info().command(), first.info().command());

        first.destroyForcibly();
        await(Workbench::servers, all -> all.size() == 1 && !all.contains(first));
        editor.focus();
        command("struct.ui.solve");
        awaitAny("Fy = 45.00 kN", editor::lines);
        assertFalse(get(editor::text).contains("20.00 kN"), "The chosen case was forgotten");
        assertTrue(get(editor.part()::isDirty));
    }

    @Test
    void aServerThatKeepsDyingIsGivenUpUntilTheUserAsks() throws CoreException {
        Editor editor = openStable(TRIANGLE);
        awaitAny("keeps stopping", () -> {
            servers().forEach(ProcessHandle::destroyForcibly);
            return popupTexts();
        });
        screenshot("server-gone");
        editor.replace("Fy = -40", "Fy = -80");
        await(editor::problems, all -> all.size() == 1 && all.get(0).contains("error: The Struct server keeps"));
        awaitEqual(List.of(), editor::minings);
        command("struct.ui.restartServer");
        // Moments about A: (80 × 1.5 + 30 × 2) / 3.
        awaitAny("Fy = 60.00 kN", editor::minings);
        editor.awaitStable();
    }

    /** Were the UI thread to wait for the server anywhere, it would never answer the test again. */
    @Test
    void theEditorWorksWhileTheServerHangs() throws CoreException {
        Editor editor = openStable(TRIANGLE);
        ProcessHandle hung = server();
        execute("sh", "-c", "kill -STOP " + hung.pid());
        try {
            // More than a pipe holds, so that writing to the server blocks too.
            editor.replace("// A determinate truss", "// padding\n".repeat(8000));
            editor.caretAt("C: Fx");
            press("F2", "F3", "ctrl+alt+Return", "ctrl+shift+f", "ctrl+1");
            awaitAny("Looking for fixes", Workbench::popupRows);
            press("Escape", "End");
            type("0");
            awaitAny("Fy = -400", editor::lines);
            editor.replace("// padding\n".repeat(8000), "");
            assertTrue(get(editor::minings).toString().contains("Stable"), "Typing took the minings away");
        } finally {
            command("struct.ui.restartServer");
        }
        // Moments about A: (400 × 1.5 + 30 × 2) / 3.
        awaitAny("Fy = 220.0 kN", editor::minings);
        assertFalse(hung.isAlive());
    }

    private static ProcessHandle server() {
        assertEquals(1, servers().size());
        return servers().get(0);
    }
}
