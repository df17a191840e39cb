package struct.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static struct.ui.workbench.Workbench.servers;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** What the director installed, before any model has been opened. */
@Order(1)
class InstallationTest {
    private final Bundle plugin = Platform.getBundle("struct.ui");

    @Test
    void noServerRunsUntilItIsNeeded() {
        assertEquals(List.of(), servers());
    }

    @Test
    void anotherPluginKeepsItsOwnLsp4j() throws ClassNotFoundException {
        Bundle neighbour = Platform.getBundle("org.eclipse.lsp4j");
        String name = "org.eclipse.lsp4j.Diagnostic";
        assertNotEquals(neighbour.loadClass(name), plugin.loadClass(name));
    }

    @Test
    void everyLibraryIsInTheNotices() throws IOException {
        String about = read("about.html");
        var jars = Collections.list(plugin.findEntries("/", "*.jar", true));
        assertFalse(jars.isEmpty());
        jars.forEach(jar -> assertTrue(about.contains(jar.getPath().substring(1)), jar.getPath()));
        assertTrue(read("about_files/THIRD-PARTY.txt").contains("Eclipse LSP4J"));
        assertTrue(read("about_files/licenses/EPL-2.0.txt").contains("Eclipse Public License - v 2.0"));
        assertTrue(read("about_files/licenses/Apache-2.0.txt").contains("Version 2.0, January 2004"));
        assertTrue(read("about_files/licenses/commonmark.txt").contains("Redistribution and use"));
    }

    @Test
    void theServerHasThePluginsVersion() throws Exception {
        var jar = new File(
                FileLocator.toFileURL(plugin.getEntry("server/struct.jar")).getPath());
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process server = new ProcessBuilder(java, "-jar", jar.getPath(), "--version").start();
        assertEquals("struct " + plugin.getVersion(), server.inputReader().readLine());
        assertEquals(0, server.waitFor());
    }

    private String read(String entry) throws IOException {
        try (InputStream in = plugin.getEntry(entry).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
