package struct.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.ui.workbench.Workbench.awaitAny;
import static struct.ui.workbench.Workbench.awaitEqual;
import static struct.ui.workbench.Workbench.get;
import static struct.ui.workbench.Workbench.inPopups;
import static struct.ui.workbench.Workbench.pointAt;
import static struct.ui.workbench.Workbench.popups;
import static struct.ui.workbench.Workbench.press;
import static struct.ui.workbench.Workbench.run;
import static struct.ui.workbench.Workbench.screenshot;
import static struct.ui.workbench.Workbench.selectRow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The main path through the plugin, with the real keyboard and mouse. */
@Order(2)
class WalkthroughTest extends InProject {
    @Test
    void breakMendReadSolveAndUndo() throws CoreException {
        Editor editor = openStable(TRIANGLE);
        awaitAny("N = -50.00 kN", editor::minings);
        screenshot("1-open");

        editor.caretAt("member 3");
        press("ctrl+d");
        awaitAny("error: Unstable", editor::problems);
        IMarker marker = get(() -> markers(project)).get(0);
        assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, -1));
        awaitAny("K is singular", () -> texts(IPageLayout.ID_PROBLEM_VIEW));
        run(() -> IDE.gotoMarker(editor.part(), marker));
        assertEquals("node B (3, 0)", get(() -> editor.lines().get(editor.caretLine())));
        editor.hover("B (3, 0)", "K is singular");
        screenshot("2-marker");
        assertEquals(
                get(() -> popups().get(0).computeSize(SWT.DEFAULT, SWT.DEFAULT).y),
                get(() -> popups().get(0).getSize().y),
                10);
        pointAt(new Point(1, 1));
        awaitEqual(List.of(), Workbench::popups);

        editor.focus();
        press("ctrl+1");
        selectRow("Add a bar from A to B");
        screenshot("3-quick-fix");
        press("Return");
        editor.awaitStable();
        String mended = get(editor::text);
        assertTrue(mended.lines().anyMatch(line -> line.matches("(bar|member) \\S+ \\(A, B\\)")), mended);

        String hover = editor.hover("1 (A, C)", "1536");
        assertTrue(hover.contains("864") && hover.contains("1152"), hover);
        screenshot("4-hover");
        assertMatrixIsAligned();
        pointAt(new Point(1, 1));
        awaitEqual(List.of(), Workbench::popups);

        editor.focus();
        press("ctrl+alt+Return");
        awaitAny("//=> N = -50.00 kN (compression)", editor::lines);
        assertTrue(awaitAny("support at B", editor::lines).endsWith("//=> Fy = 40.00 kN"));
        awaitAny("Remove results", editor::minings);
        screenshot("5-solved");

        editor.undo();
        awaitEqual(mended, editor::text);
    }

    /** The first two rows of the member's k both end in ±1152 or ±1536, which must end at the same pixel. */
    private static void assertMatrixIsAligned() {
        List<Integer> ends = get(() -> {
            StyledText hover = inPopups(StyledText.class).get(0);
            List<Integer> pixels = new ArrayList<>();
            for (int line = 0; line < hover.getLineCount(); line++) {
                String row = hover.getLine(line);
                int last = Math.max(row.lastIndexOf("1152"), row.lastIndexOf("1536"));
                if (last >= 0) {
                    pixels.add(hover.getLocationAtOffset(hover.getOffsetAtLine(line) + last).x);
                }
            }
            return pixels;
        });
        assertEquals(Collections.nCopies(4, ends.get(0)), ends);
    }
}
