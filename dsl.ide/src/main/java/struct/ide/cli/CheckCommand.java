package struct.ide.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import struct.dsl.Diagnostic;
import struct.ide.output.DiagnosticText;

/** Diagnostics and stability, with no results. */
final class CheckCommand extends Command {
    private final Supplier<List<String>> files = files();

    CheckCommand() {
        super("check", "Say whether models stand, and what is wrong with them.");
    }

    @Override
    int run(Terminal terminal) throws IOException {
        int status = Status.DONE;
        for (String file : files.get()) {
            Input input = terminal.read(file);
            for (Diagnostic diagnostic : input.snapshot().diagnostics()) {
                terminal.out().write(DiagnosticText.of(input.name(), input.snapshot(), diagnostic));
            }
            status = Math.max(status, input.snapshot().hasErrors() ? Status.ERRORS : Status.DONE);
        }
        return status;
    }
}
