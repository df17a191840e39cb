package struct.ide.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import struct.solver.Progress;

class ProgressLineTest {
    private final StringWriter screen = new StringWriter();

    @Test
    @Timeout(30)
    void longWorkShowsItsStageAndThenWipesIt() throws InterruptedException {
        var line = new ProgressLine(new PrintWriter(screen), Duration.ZERO);
        line.begin(Progress.Stage.FACTORISATION);
        while (!screen.toString().contains("Factorising K... ")) {
            Thread.sleep(10);
        }
        line.clear();
        assertTrue(screen.toString().matches("(?s).* s\r {20,}\r"), screen.toString());
    }

    @Test
    void shortWorkShowsNothing() throws InterruptedException {
        var line = new ProgressLine(new PrintWriter(screen), Duration.ofHours(1));
        line.show("Reading");
        Thread.sleep(150);
        line.clear();
        assertEquals("", screen.toString());
    }
}
