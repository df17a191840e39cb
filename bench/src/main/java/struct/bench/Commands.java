package struct.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other processes. One that fails ends the benchmark, so that no failure is timed as a success. */
final class Commands {
    static final Path WORK = Path.of("bench", "target");

    private Commands() {}

    /** The launcher, as a user calls it, with a limit on its heap. */
    static ProcessBuilder struct(String heap, String... arguments) {
        List<String> command = new ArrayList<>(List.of("./struct"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .redirectError(WORK.resolve("stderr.log").toFile());
        builder.environment().put("STRUCT_JAVA_OPTS", "-Xmx" + heap);
        return builder;
    }

    /** Writes a model where it can be used again, for profiling. */
    static Path save(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(WORK.resolve("models")).resolve(name + ".struct"), text);
    }

    /** Runs a command to its end, and returns how many bytes it printed. */
    static long outputSize(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        try (InputStream output = process.getInputStream()) {
            long size = output.transferTo(OutputStream.nullOutputStream());
            requireSuccess(command, process);
            return size;
        }
    }

    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try (InputStream output = process.getInputStream()) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            requireSuccess(command, process);
            return text.strip();
        }
    }

    private static void requireSuccess(ProcessBuilder command, Process process)
            throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command.command()) + " ended with status " + process.exitValue()
                    + "; its messages: " + command.redirectError());
        }
    }
}
