package struct.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static struct.ui.workbench.Workbench.await;
import static struct.ui.workbench.Workbench.awaitAny;
import static struct.ui.workbench.Workbench.awaitEqual;
import static struct.ui.workbench.Workbench.command;
import static struct.ui.workbench.Workbench.find;
import static struct.ui.workbench.Workbench.get;
import static struct.ui.workbench.Workbench.page;
import static struct.ui.workbench.Workbench.pointAt;
import static struct.ui.workbench.Workbench.press;
import static struct.ui.workbench.Workbench.run;
import static struct.ui.workbench.Workbench.screenshot;
import static struct.ui.workbench.Workbench.shell;
import static struct.ui.workbench.Workbench.xdotool;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The server's page in Eclipse's browser. */
class PreviewTest extends InProject {
    private static final String VIEW = "struct.ui.preview";

    @AfterEach
    void closePreview() {
        run(() -> page().hideView(page().findView(VIEW)));
    }

    @Test
    void itFollowsTheTextTheCursorAndTheTheme() throws CoreException {
        Editor editor = openStable(TRIANGLE);
        command(VIEW);
        awaitShown("body[data-state=current] #picture svg");
        editor.caretAt("member 2");
        press("Right");
        awaitShown(".lit[data-member='2']");
        select("show", "N");
        awaitShown("svg[data-show=N]");
        awaitAny("N = -50.00 kN", editor::minings);
        screenshot("preview");

        click(".pick [data-node=B]");
        awaitEqual(5, editor::caretLine);

        editor.replace("node B", "node (");
        awaitShown("body[data-state=stale] #picture svg");
        editor.replace("node (", "node B");
        awaitShown("body[data-state=current]");
        editor.replace("member 3 (A, B)\n", "");
        awaitShown("body[data-state=unstable] .moving animate");
        screenshot("preview-mechanism");

        run(() -> editor.widget().setBackground(new Color(30, 31, 32)));
        awaitEqual("rgb(30, 31, 32)", () -> evaluate("return getComputedStyle(document.body).backgroundColor"));
        awaitShown("html[data-theme=dark]");
    }

    @Test
    void itFollowsTheActiveModelAndKeepsMarkupAsText() throws CoreException {
        run(() -> page().showView(VIEW));
        awaitEqual(true, PreviewTest::asksForAModel);
        open(TRIANGLE);
        awaitShown(".pick [data-node=C]");

        String other = TWO_CASES.replaceAll("\\bC\\b", "apex").replace("A determinate", "<img src=x> \"'</script>");
        open(create("<img src=x>.struct", other.getBytes(StandardCharsets.UTF_8)));
        awaitShown(".pick [data-node=apex]");
        select("show", "reactions");
        select("case", "weight");
        await(
                () -> evaluate("return document.querySelector('svg').textContent"),
                text -> text.toString().contains("22.5"));
        assertEquals(0.0, get(() -> evaluate("return document.querySelectorAll('img').length")));

        run(() -> page().closeEditor(page().getActiveEditor(), false));
        awaitShown(".pick [data-node=C]");
        run(() -> page().closeAllEditors(false));
        awaitEqual(true, PreviewTest::asksForAModel);
    }

    private static boolean asksForAModel() {
        return find(Label.class, shell()).stream()
                .anyMatch(label -> label.getText().startsWith("Open a .struct file"));
    }

    private static Object evaluate(String script) {
        List<Browser> shown = find(Browser.class, shell());
        try {
            return shown.isEmpty() ? "no browser" : shown.get(0).evaluate(script);
        } catch (SWTException stillLoading) {
            return stillLoading;
        }
    }

    private static void awaitShown(String selector) {
        awaitEqual(true, () -> evaluate("return document.querySelector(\"%s\") !== null".formatted(selector)));
    }

    private static void select(String menu, String value) {
        run(() -> evaluate(
                "const menu = document.getElementById('%s'); menu.value = '%s'; menu.dispatchEvent(new Event('change'))"
                        .formatted(menu, value)));
    }

    private static void click(String selector) {
        pointAt(get(() -> {
            var middle = (Object[]) evaluate(
                    "const box = document.querySelector('%s').getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2, innerWidth]"
                            .formatted(selector));
            Browser browser = find(Browser.class, shell()).get(0);
            double scale = browser.getSize().x / (double) middle[2];
            return browser.toDisplay((int) (scale * (double) middle[0]), (int) (scale * (double) middle[1]));
        }));
        xdotool("click", "1");
    }
}
