package struct.ide.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file that is named. The build runs it, for the archive. */
public final class ShellCompletion {
    private ShellCompletion() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash("struct", Main.commandLine(Main.commands())));
    }
}
