package org.headwater.installed;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headwater.testing.Checkout;
import org.headwater.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tiled search loses a process part of the way through, and still ends with the tables of an untiled one. */
class KilledRunsIT {
    private static final Path SPARK = Checkout.file("releng/org.headwater.spark/target");
    private static final List<String> TABLES =
            List.of("search/pairs.csv", "search/criteria.csv", "river-fed/options.csv");

    @TempDir
    static Path folder;

    private static Installation product;

    @BeforeAll
    static void searchUntiled() throws Exception {
        product = Installation.in(folder);
        product.run("new", "pumped-hydro", "hills").succeeded();
        Program.run(folder, "java", Checkout.file("benchmarks/Mountains.java"), 2, "mountains")
                .succeeded();
        product.run("run", "hills/hills.headwater", "--set", "terrain.file=mountains", "--out", "untiled")
                .succeeded();
        assertTrue(
                Files.readAllLines(folder.resolve("untiled/search/pairs.csv")).size() > 50);
    }

    private static Object[] tiled(String name) {
        Stream<String> settings = Stream.of("search", "river-fed")
                .flatMap(study -> Stream.of(
                        "--set",
                        study + ".tileSize=300",
                        "--set",
                        study + ".tileFolder=" + folder.resolve(name + " tiles")));
        return Stream.concat(
                        Stream.of("run", "hills/hills.headwater", "--set", "terrain.file=mountains", "--out", name),
                        settings)
                .toArray();
    }

    private static void awaitFile(Process process, Path file, Path log) throws Exception {
        while (!Files.exists(file)) {
            assertFalse(process.waitFor(5, TimeUnit.MILLISECONDS), Files.readString(log));
        }
    }

    private static void assertSameTables(String name) throws IOException {
        for (String table : TABLES) {
            assertEquals(
                    -1, Files.mismatch(folder.resolve("untiled/" + table), folder.resolve(name + "/" + table)), table);
        }
    }

    @Test
    void aRunThatIsKilledAgainAndAgainResumes() throws Exception {
        Path log = folder.resolve("resumed.log");
        for (String step : List.of("ground", "flats", "tables")) {
            Process run = Program.start(folder, log, product.command(tiled("resumed")));
            awaitFile(run, folder.resolve("resumed tiles/" + step), log);
            assertNotEquals(0, run.destroyForcibly().waitFor());
        }
        product.run(tiled("resumed")).succeeded();
        assertSameTables("resumed");
        MatchResult account = Pattern.compile("in (\\d+) tiles of .*?(\\d+) were computed")
                .matcher(Files.readString(folder.resolve("resumed/report.html")))
                .results()
                .findFirst()
                .orElseThrow();
        assertTrue(
                Integer.parseInt(account.group(2)) <= Integer.parseInt(account.group(1)),
                "Only the last step was left: " + account.group());
    }

    /** Spark's local-cluster master starts each executor as a process of its own, here on the loopback address alone. */
    @Test
    void sparkGoesOnWhenAnExecutorIsKilled() throws Exception {
        Path home = folder.resolve("spark-home");
        Files.createSymbolicLink(Files.createDirectory(home).resolve("jars"), SPARK.resolve("spark/jars"));
        Path log = folder.resolve("spark.log");
        Stream<Object> submit = Stream.of(
                "env",
                "SPARK_HOME=" + home,
                "SPARK_SCALA_VERSION=2.12",
                "SPARK_LOCAL_IP=127.0.0.1",
                "SPARK_LOCAL_HOSTNAME=127.0.0.1",
                "HEADWATER_HOME=" + product.home(),
                "HEADWATER_CACHE=" + folder.resolve("cache"),
                "java",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                home.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]",
                "--conf",
                "spark.ui.enabled=false",
                SPARK.resolve("headwater-spark.jar"));
        Process driver = Program.start(
                folder,
                log,
                Stream.concat(submit, Arrays.stream(tiled("spark"))).toArray());
        try {
            awaitFile(driver, folder.resolve("spark tiles/fill"), log);
            List<ProcessHandle> executors = driver.children()
                    .filter(child -> child.info().command().orElse("").endsWith("java"))
                    .toList();
            assertEquals(2, executors.size());
            assertTrue(executors.get(0).destroyForcibly());
            assertEquals(0, driver.waitFor(), Files.readString(log));
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
        assertContains(Files.readString(log), "Lost executor");
        assertSameTables("spark");
    }

    @Test
    void theDesktopProductHasNoSpark() {
        assertEquals(
                List.of(),
                List.of(product.home()
                        .resolve("plugins")
                        .toFile()
                        .list((parent, name) -> name.matches(".*(spark|scala|hadoop).*"))));
    }
}
