package struct.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
    private static final String TEXT = "// Brücke – 30 °C\r\nstructure beam\r";

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "Windows-1252, false"})
    void anEditKeepsTheEncodingAndTheMark(String encoding, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        SourceFile file = SourceFile.decode((mark + TEXT).getBytes(encoding));
        assertEquals(TEXT, file.text());
        assertEquals(encoding, file.encoding());
        assertArrayEquals((mark + TEXT + "// m²").getBytes(encoding), file.encode(TEXT + "// m²"));
    }

    @Test
    void everyByteOfWindows1252ComesBack() throws IOException {
        byte[] bytes = new byte[255];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (i + 1);
        }
        SourceFile file = SourceFile.decode(bytes);
        assertArrayEquals(bytes, file.encode(file.text()));
        String reference = new String(bytes, "Windows-1252");
        for (int i = 0; i < bytes.length; i++) {
            assertEquals(
                    reference.charAt(i) == '\uFFFD' ? i + 1 : reference.charAt(i),
                    file.text().charAt(i));
        }
    }

    @Test
    void aCharacterThatTheEncodingLacksIsRefused() throws IOException {
        SourceFile file = SourceFile.decode(TEXT.getBytes("Windows-1252"));
        assertTrue(assertThrows(IOException.class, () -> file.encode("ΔT"))
                .getMessage()
                .contains("'Δ'"));
    }

    @Test
    void aPictureAndDamagedUnicodeAreNoText() {
        byte[] png = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 0, 0, 0, 13};
        assertThrows(IOException.class, () -> SourceFile.decode(png));
        assertThrows(IOException.class, () -> SourceFile.decode(new byte[] {(byte) 0xFF, (byte) 0xFE, 'a'}));
    }
}
