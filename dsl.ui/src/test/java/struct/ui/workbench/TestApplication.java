package struct.ui.workbench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.internal.ide.application.IDEApplication;
import org.eclipse.ui.testing.TestableObject;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Starts the IDE, runs this package's tests beside its UI thread, and reports through the exit status. */
public final class TestApplication implements IApplication {
    private final Bundle bundle = FrameworkUtil.getBundle(getClass());
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private volatile long passed;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        for (Bundle other : bundle.getBundleContext().getBundles()) {
            if (other.getState() == Bundle.INSTALLED) {
                failures.add("Unresolved bundle: " + other);
            }
        }
        // The workbench swallows what extensions throw, and the plugin a request that fails. Only the log shows them.
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)
                    || (status.getPlugin().equals("struct.ui") && status.getException() != null)) {
                failures.add("Logged: " + status);
            }
        });
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> {
            workbench.testingStarting();
            try {
                runTests();
            } catch (Exception | LinkageError | AssertionError e) {
                failures.add("Could not run the tests: " + e);
            } finally {
                workbench.testingFinished();
            }
        });
        new IDEApplication().start(context);
        ResourcesPlugin.getWorkspace().save(true, null);

        failures.forEach(System.out::println);
        System.out.println(passed + " passed, " + failures.size() + " failed");
        // Otherwise the launcher adds a dialog to a failure.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return passed > 0 && failures.isEmpty() ? EXIT_OK : Integer.valueOf(1);
    }

    private void runTests() throws ClassNotFoundException, IOException {
        Workbench.prepare();
        // JUnit finds its engine through this.
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        var request = LauncherDiscoveryRequestBuilder.request()
                .configurationParameter(
                        "junit.jupiter.testclass.order.default", "org.junit.jupiter.api.ClassOrderer$OrderAnnotation");
        for (var entry : Collections.list(bundle.findEntries("struct/ui/workbench", "*Test.class", false))) {
            String name = entry.getPath().substring(1).replace(".class", "").replace('/', '.');
            request.selectors(DiscoverySelectors.selectClass(bundle.loadClass(name)));
        }
        Pattern wanted = Pattern.compile(System.getenv("STRUCT_TESTS"));
        request.filters((PostDiscoveryFilter) test -> FilterResult.includedIf(
                wanted.matcher(test.getSource().map(TestApplication::name).orElse(""))
                        .find()));

        var summary = new SummaryGeneratingListener();
        LauncherFactory.create().execute(request.build(), summary, new Progress());
        summary.getSummary().printFailuresTo(new PrintWriter(System.out, true), 10);
        summary.getSummary().getFailures().forEach(it -> failures.add("Failed: " + name(it.getTestIdentifier())));
        passed = summary.getSummary().getTestsSucceededCount();
        // The script checks that these end with the workbench.
        Files.write(
                Workbench.OUTPUT.resolve("servers"),
                Workbench.servers().stream().map(server -> "" + server.pid()).toList());
    }

    private static String name(TestIdentifier test) {
        String variant = test.getDisplayName().startsWith("[") ? " " + test.getDisplayName() : "";
        return test.getSource().map(TestApplication::name).orElse("") + variant;
    }

    private static String name(TestSource source) {
        return source instanceof MethodSource method
                ? method.getJavaClass().getSimpleName() + "." + method.getMethodName()
                : source.toString();
    }

    @Override
    public void stop() {}

    private static final class Progress implements TestExecutionListener {
        private long started;

        @Override
        public void executionStarted(TestIdentifier test) {
            started = System.nanoTime();
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest()) {
                double seconds = (System.nanoTime() - started) / 1e9;
                System.out.printf("%-10s %5.1f s  %s%n", result.getStatus(), seconds, name(test));
            }
        }
    }
}
