package struct.ui.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;

/** The build's last step: has p2's publishers make the site from the plugin and its feature, and zips it. */
public final class PublishSite {
    private static final String NAME = "Struct";

    private PublishSite() {}

    /** Arguments: the build folder, the plugin's jar, and the zip to write. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path build = Path.of(args[0]).toAbsolutePath();
        Path input = build.resolve("site-input");
        Path site = build.resolve("site");
        try (var plugin = new ZipFile(args[1])) {
            if (plugin.getEntry("server/struct.jar") == null) {
                throw new IOException("The plugin has no server: dsl.ide must be packaged first");
            }
        }
        Equinox.delete(site);
        Equinox.delete(input.resolve("features"));
        Files.createDirectories(input.resolve("features"));
        // p2 records a checksum only for a feature that comes to it as a jar.
        zip(input.resolve("features/struct.feature.jar"), input, "feature.xml");
        Files.createDirectories(input.resolve("plugins"));
        Files.copy(Path.of(args[1]), input.resolve("plugins/struct.ui.jar"), StandardCopyOption.REPLACE_EXISTING);

        // Without the names and the qualifier, p2 would write this machine's paths into the site.
        // p2 escapes a location itself.
        String repository = "file:" + site.toUri().getPath();
        // spotless:off
        publish(build, "FeaturesAndBundlesPublisher",
                "-source", input.toString(), "-publishArtifacts",
                "-metadataRepository", repository, "-metadataRepositoryName", NAME,
                "-artifactRepository", repository, "-artifactRepositoryName", NAME);
        publish(build, "CategoryPublisher",
                "-metadataRepository", repository, "-categoryQualifier", "struct",
                "-categoryDefinition", "file:" + input.resolve("category.xml").toUri().getPath());
        // spotless:on
        // The publisher exits with 0 even when it finds no feature for the category.
        if (!Files.readString(site.resolve("content.xml")).contains("org.eclipse.equinox.p2.type.category")) {
            throw new IOException("The site has no category, so Install New Software would list nothing");
        }

        zip(Path.of(args[2]), site, ".");
    }

    private static void zip(Path archive, Path folder, String entry) throws IOException {
        String[] options = {"--create", "--no-manifest", "--file", archive.toString(), "-C", folder.toString(), entry};
        if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, options) != 0) {
            throw new IOException("Cannot write " + archive);
        }
    }

    private static void publish(Path build, String publisher, String... options)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("org.eclipse.equinox.p2.publisher." + publisher));
        arguments.addAll(List.of(options));
        if (Equinox.run(build.resolveSibling("platform/target"), build.resolve("publisher"), arguments) != 0) {
            throw new IOException(publisher + " failed");
        }
    }
}
