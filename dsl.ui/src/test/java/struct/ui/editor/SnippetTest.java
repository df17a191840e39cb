package struct.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import struct.ui.editor.Snippet.Stop;

class SnippetTest {
    @Test
    void stopsAreMeasuredInTheInsertedText() {
        Snippet snippet = Snippet.parse("case ${1:name} {\n  $0\n}");
        assertEquals("case name {\n  \n}", snippet.text());
        assertEquals(List.of(new Stop(1, 5, 4), new Stop(0, 14, 0)), snippet.stops());
        assertEquals(14, snippet.exit());
    }

    @Test
    void aRepeatedStopRepeatsItsTextAndEscapesAreUndone() {
        Snippet snippet = Snippet.parse("${1:a\\}} \\$2 $1");
        assertEquals("a} $2 a}", snippet.text());
        assertEquals(8, snippet.exit());
    }
}
