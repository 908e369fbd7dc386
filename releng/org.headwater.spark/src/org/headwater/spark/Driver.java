package org.headwater.spark;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** For {@code spark-submit}: runs a command of the installation in {@code HEADWATER_HOME}, with its tiles on the cluster. */
public final class Driver {
    private static final int NOT_INSTALLED = 69;

    private Driver() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path home = Path.of(System.getenv().getOrDefault("HEADWATER_HOME", "")).toAbsolutePath();
        File[] jars = home.resolve("plugins")
                .toFile()
                .listFiles((folder, name) -> name.matches("org\\.(eclipse\\.osgi|headwater\\.launcher)_.*"));
        if (jars == null || jars.length != 2) {
            System.err.println(
                    "headwater: set HEADWATER_HOME to the folder of the unpacked product; " + home + " is not one.");
            System.exit(NOT_INSTALLED);
            return;
        }
        System.setProperty("headwater.home", home.toString());
        System.setProperty(
                "headwater.cache",
                System.getenv().getOrDefault("HEADWATER_CACHE", System.getProperty("user.home") + "/.cache/headwater"));
        System.setProperty("eclipse.application", "org.headwater.cli.application");
        System.setProperty("java.awt.headless", "true");
        int exitCode;
        // A loader of its own, since Spark has other versions of some of the product's libraries.
        try (JavaSparkContext spark =
                        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Headwater"));
                URLClassLoader product = new URLClassLoader(
                        new URL[] {jars[0].toURI().toURL(), jars[1].toURI().toURL()},
                        ClassLoader.getPlatformClassLoader())) {
            SparkJobs cluster = new SparkJobs(spark);
            exitCode = Loaders.call(product, () -> (Integer) product.loadClass("org.headwater.launcher.Main")
                    .getMethod("run", String[].class, BiConsumer.class)
                    .invoke(null, arguments, cluster));
        }
        System.exit(exitCode);
    }
}
