package struct.ui.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs an Eclipse application from a folder of bundles. For the build and the tests; not part of the plugin. */
public final class Equinox {
    private static final String FRAMEWORK = "org.eclipse.osgi.jar";
    private static final Map<String, String> STARTED = Map.of(
            "org.apache.felix.scr.jar", "@2:start",
            "org.eclipse.equinox.common.jar", "@2:start",
            "org.eclipse.equinox.event.jar", "@2:start",
            "org.eclipse.core.runtime.jar", "@4:start");

    private Equinox() {}

    /** Arguments: as for {@link #run}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.exit(run(Path.of(args[0]), Path.of(args[1]), List.of(args).subList(2, args.length)));
    }

    /**
     * Returns the application's exit status.
     *
     * @param home the folder whose {@code plugins} folder holds the bundles
     * @param scratch a folder for the configuration and the workspace, which is emptied first
     * @param arguments the application's id, then its arguments
     */
    static int run(Path home, Path scratch, List<String> arguments) throws IOException, InterruptedException {
        Path plugins = home.toAbsolutePath().resolve("plugins");
        Path configuration = scratch.toAbsolutePath().resolve("configuration");
        delete(scratch);
        Files.createDirectories(configuration);
        try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
            settings(plugins).store(out, null);
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                plugins.resolve("org.eclipse.equinox.launcher.jar").toString(),
                "-nosplash",
                "-consoleLog"));
        command.addAll(List.of("-install", home.toAbsolutePath().toString()));
        command.addAll(List.of("-configuration", configuration.toString()));
        command.addAll(
                List.of("-data", configuration.resolveSibling("workspace").toString()));
        command.add("-application");
        command.addAll(arguments);
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    private static Properties settings(Path plugins) throws IOException {
        var settings = new Properties();
        settings.setProperty("osgi.framework", "file:plugins/" + FRAMEWORK);
        settings.setProperty("osgi.bundles.defaultStartLevel", "4");
        settings.setProperty("eclipse.p2.data.area", "@config.dir/../p2");
        try (Stream<Path> bundles = Files.list(plugins)) {
            settings.setProperty(
                    "osgi.bundles",
                    bundles.map(bundle -> bundle.getFileName().toString())
                            .filter(name -> !name.equals(FRAMEWORK))
                            .sorted()
                            .map(name -> "reference:file:" + name + STARTED.getOrDefault(name, ""))
                            .collect(Collectors.joining(",")));
        }
        return settings;
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
