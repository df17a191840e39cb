package struct.ide.editing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import struct.solver.model.Direction;
import struct.solver.model.Kind;

/**
 * A whole model to start from.
 *
 * @param id fit to be a file's name
 */
public record Starter(String id, String title, String description, String text) {
    private static final String EXTENSION = ".struct";

    /** One of each kind, then the examples. */
    public static List<Starter> all() {
        return Stream.concat(ofEachKind().stream(), examples().stream()).toList();
    }

    static List<Starter> ofEachKind() {
        return Arrays.stream(Kind.values()).map(Starter::of).toList();
    }

    static String describe(Kind kind) {
        String use = switch (kind) {
            case AXIAL -> "Bars and springs in one line";
            case BEAM -> "A straight beam in bending";
            case PLANE_TRUSS -> "Pin-ended bars in a plane";
            case PLANE_FRAME -> "Rigidly joined members in a plane";
            case GRID -> "A level grillage, loaded at right angles to its plane";
            case SPACE_TRUSS -> "Pin-ended bars in space";
            case SPACE_FRAME -> "Rigidly joined members in space";
        };
        return use + ". Nodes move in "
                + kind.directions().stream().map(Direction::symbol).collect(Collectors.joining(", ")) + ".";
    }

    private static Starter of(Kind kind) {
        String id = kind.label().replace(' ', '-');
        try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream(id + EXTENSION))) {
            return new Starter(
                    "new-" + id,
                    sentence(kind.label()),
                    describe(kind),
                    new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The build copies them to beside the classes, which are in a folder or in the jar. */
    private static List<Starter> examples() {
        try {
            Path classes = Path.of(Starter.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(classes)) {
                return examples(classes.resolve("examples"));
            }
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                return examples(jar.getPath("examples"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Starter> examples(Path folder) throws IOException {
        List<Starter> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(EXTENSION))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString();
                String id = name.substring(0, name.length() - EXTENSION.length());
                String text = Files.readString(file);
                examples.add(new Starter(id, "Example: " + id.replace('-', ' '), firstSentence(text), text));
            }
        }
        return examples;
    }

    /** Of the comment at the top. */
    private static String firstSentence(String text) {
        String comment = text.lines()
                .takeWhile(line -> line.startsWith("// "))
                .map(line -> line.substring(3).strip())
                .collect(Collectors.joining(" "));
        int stop = comment.indexOf(". ");
        return stop < 0 ? comment : comment.substring(0, stop + 1);
    }

    private static String sentence(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
