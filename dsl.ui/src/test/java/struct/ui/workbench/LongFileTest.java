package struct.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static struct.ui.workbench.Workbench.awaitAny;
import static struct.ui.workbench.Workbench.awaitEqual;
import static struct.ui.workbench.Workbench.get;
import static struct.ui.workbench.Workbench.press;

import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

/** A file long enough that minings are kept near the view, and that Solve edits with redrawing off. */
class LongFileTest extends InProject {
    private static final int BARS = 600;

    @Test
    void liveResultsFollowScrollingAndSolveIsOneUndoStep() throws CoreException {
        var chain = new StringBuilder("structure axial\nsection default: EA = 1e6\nnode n0 (0)\n");
        for (int i = 1; i <= BARS; i++) {
            chain.append("node n%d (%d)\nmember m%d (n%d, n%d)\n".formatted(i, i, i, i - 1, i));
        }
        String text = chain + "support at n0: fixed\nload at n" + BARS + ": Fx = 10\n";
        Editor editor = openStable(text);
        awaitAny("N = 10.00 kN", editor::minings);
        assertFalse(get(editor::minings).toString().contains("Fx = -10.00 kN"));
        press("ctrl+End");
        awaitAny("Fx = -10.00 kN", editor::minings);

        press("ctrl+alt+Return");
        awaitEqual(
                (long) BARS,
                () -> editor.lines().stream()
                        .filter(line -> line.contains("//=> N = 10.00 kN"))
                        .count());
        editor.undo();
        awaitEqual(true, () -> editor.text().equals(text));
    }
}
