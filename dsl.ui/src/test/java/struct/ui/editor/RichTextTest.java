package struct.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import struct.ui.editor.RichText.Span;
import struct.ui.editor.RichText.Style;

class RichTextTest {
    @Test
    void proseIsWrappedAndAMatrixIsNot() {
        String row = "  1000".repeat(30);
        RichText rich = RichText.fromMarkdown("word ".repeat(30) + "\n\n```\n" + row + "\n```");
        assertEquals(
                List.of("word ".repeat(18), "word ".repeat(12).strip(), "", row),
                rich.text().lines().toList());
        assertEquals(List.of(new Span(rich.text().indexOf(row), row.length(), Style.CODE)), rich.spans());
    }

    @Test
    void markupStaysText() {
        RichText rich = RichText.fromMarkdown("**node a\\_b** <img src=x>");
        assertEquals("node a_b <img src=x>", rich.text());
        assertEquals(List.of(new Span(0, 8, Style.BOLD)), rich.spans());
    }
}
