package struct.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.ui.workbench.Workbench.awaitAny;
import static struct.ui.workbench.Workbench.awaitEqual;
import static struct.ui.workbench.Workbench.command;
import static struct.ui.workbench.Workbench.get;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a file was saved, it gives the same answer, and gets its bytes back. */
class EncodingsTest extends InProject {
    /** A misread name would show in the text, and a misread degree sign would be an error. */
    private static final String MODEL = TRIANGLE.replaceAll("\\bC\\b", "faîte")
            .replace("Fx = 30", "Fx = 60 * cos(60°)")
            .strip();

    @ParameterizedTest
    @CsvSource({
        "UTF-8,        false, LF,   project",
        "UTF-8,        true,  CRLF, project",
        "UTF-16LE,     true,  CRLF, project",
        "UTF-16BE,     true,  CR,   project",
        "windows-1252, false, CRLF, project",
        "UTF-8,        false, CR,   outside",
        "UTF-8,        true,  LF,   outside",
        "UTF-16LE,     true,  CRLF, outside",
        "UTF-16BE,     true,  LF,   outside",
        "windows-1252, false, CRLF, outside",
    })
    void solveSaveRemoveAndSave(String encoding, boolean marked, String ends, String place, @TempDir Path folder)
            throws CoreException, IOException {
        Charset charset = Charset.forName(encoding);
        String end = ends.replace("CR", "\r").replace("LF", "\n");
        String text = MODEL.replace("\n", end);
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);
        // The project's own encoding is never the file's.
        project.setDefaultCharset(encoding.equals("UTF-8") ? "ISO-8859-1" : "UTF-8", null);
        String name = "côté nord.struct";
        boolean outside = place.equals("outside");
        Path file = outside
                ? Files.write(folder.resolve(name), bytes)
                : create(name, bytes).getLocation().toPath();
        Editor editor = outside ? open(file) : open(project.getFile(name));
        assertEquals(text, get(editor::text));
        editor.awaitStable();

        command("struct.ui.solve");
        awaitAny("//=>", editor::lines);
        command(IWorkbenchCommandConstants.FILE_SAVE);
        String saved = Files.readString(file, charset);
        assertEquals((marked ? "\uFEFF" : "") + get(editor::text), saved);
        assertTrue(saved.contains("//=> N = -50.00 kN (compression)" + end + "member 3"), saved);

        command("struct.ui.removeResults");
        awaitEqual(text, editor::text);
        command(IWorkbenchCommandConstants.FILE_SAVE);
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }
}
