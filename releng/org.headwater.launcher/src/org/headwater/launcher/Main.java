package org.headwater.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.equinox.log.SynchronousLogListener;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;

/**
 * Runs the application named by {@code eclipse.application} from the installation in {@code headwater.home}. It stands
 * in for the Equinox launcher, which takes arguments such as {@code -data} for itself and prints a message on every
 * exit code but zero.
 */
public final class Main {
    private static final int INTERNAL_ERROR = 70;

    private Main() {}

    public static void main(String[] arguments) {
        int exitCode = INTERNAL_ERROR;
        try {
            exitCode = run(arguments, null);
        } catch (Exception | LinkageError e) {
            System.err.println("headwater: stopped by an internal error");
            e.printStackTrace(System.err);
        } finally {
            System.out.flush();
        }
        System.exit(exitCode);
    }

    /**
     * Returns the exit code. The Spark artefact calls this by name.
     *
     * @param cluster runs the tasks of terrain tiles elsewhere; null to run them here
     */
    public static int run(String[] arguments, @Nullable BiConsumer<List<String>, IntConsumer> cluster)
            throws Exception {
        Installation installation = Installation.at(directory("headwater.home"));
        ConfigurationArea area = ConfigurationArea.open(directory("headwater.cache"), installation.fingerprint());
        configure(installation, area);
        BundleContext context = EclipseStarter.startup(new String[0], null);
        Object result;
        try {
            printLoggedErrors(context);
            installation.startIn(context, Boolean.getBoolean("java.awt.headless"));
            if (cluster != null) {
                context.registerService(
                        BiConsumer.class.getName(),
                        cluster,
                        FrameworkUtil.asDictionary(Map.of("headwater.tiles", "cluster")));
            }
            result = EclipseStarter.run(arguments);
        } finally {
            EclipseStarter.shutdown();
        }
        area.keepForLaterRuns();
        return result instanceof Integer exitCode ? exitCode : 0;
    }

    private static Path directory(String property) {
        return Path.of(Objects.requireNonNull(System.getProperty(property), property + " is not set"));
    }

    private static void configure(Installation installation, ConfigurationArea area) {
        System.setProperty("osgi.install.area", location(installation.home()));
        System.setProperty("osgi.configuration.area", location(area.directory()));
        String workspace = System.getProperty("headwater.workspace");
        System.setProperty("osgi.instance.area", location(workspace == null ? area.workspace() : Path.of(workspace)));
        System.setProperty("osgi.logfile", area.log().toString());
        // As in Eclipse, where many bundles use the JDK's XML packages without importing them.
        System.setProperty("osgi.compatibility.bootdelegation", "true");
    }

    /** Equinox reads its locations as URLs that are not percent-encoded. */
    private static String location(Path directory) {
        return "file:" + directory.toAbsolutePath() + "/";
    }

    /** The framework's log goes with the configuration area, so a component that fails must be reported here. */
    private static void printLoggedErrors(BundleContext context) {
        SynchronousLogListener listener = Main::printIfError;
        context.getService(context.getServiceReference(LogReaderService.class)).addLogListener(listener);
    }

    private static void printIfError(LogEntry entry) {
        if (entry.getLogLevel() == LogLevel.ERROR) {
            System.err.println("headwater: " + entry.getMessage());
            if (entry.getException() != null) {
                entry.getException().printStackTrace(System.err);
            }
        }
    }
}
