package org.headwater.installed;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.headwater.testing.Checkout;
import org.headwater.testing.Program;

/** The product archive, unpacked as a user would: outside the checkout, under a name with spaces. */
record Installation(Path folder) {
    static final Path SITE = Checkout.file("releng/org.headwater.site/target/repository");

    static Installation in(Path folder) throws IOException, InterruptedException {
        Installation made = new Installation(folder);
        Path archive = Checkout.file("releng/org.headwater.product/target/products/headwater-linux.gtk.x86_64.tar.gz");
        Program.run(Files.createDirectories(made.home().getParent()), "tar", "-xzf", archive)
                .succeeded();
        return made;
    }

    Path home() {
        return folder.resolve("Programs of Zoë/headwater");
    }

    /** The call, with a home folder of its own. */
    Object[] command(Object... arguments) {
        return Stream.concat(
                        Stream.of(
                                "env",
                                "-u",
                                "XDG_CACHE_HOME",
                                "-u",
                                "XDG_DATA_HOME",
                                "HOME=" + folder.resolve("home"),
                                home().resolve("headwater")),
                        Arrays.stream(arguments))
                .toArray();
    }

    Program run(Object... arguments) throws IOException, InterruptedException {
        return Program.run(folder, command(arguments));
    }

    static double figure(String output, String study, String key) {
        return JsonParser.parseString(output.substring(output.indexOf('{')))
                .getAsJsonObject()
                .getAsJsonObject("studies")
                .getAsJsonObject(study)
                .getAsJsonObject("figures")
                .getAsJsonObject(key)
                .get("value")
                .getAsDouble();
    }

    static void maven(Path folder, String... arguments) throws IOException, InterruptedException {
        Program.run(
                        folder,
                        Stream.concat(
                                        Stream.of(
                                                "env",
                                                "MAVEN_OPTS=-XX:TieredStopAtLevel=1",
                                                System.getProperty("maven"),
                                                "-B",
                                                "-q",
                                                "-Dmaven.repo.local=" + System.getProperty("maven.repository")),
                                        Arrays.stream(arguments))
                                .toArray())
                .succeeded();
    }

    /** Starts a program, and stops it once it shows a window with this in its title. */
    static void showsWindow(Path folder, String title, Object... command) throws IOException, InterruptedException {
        Path log = folder.resolve("window.log");
        Process process = Program.start(folder, log, command);
        try {
            for (int tries = 0;
                    Program.run(folder, "xdotool", "search", "--onlyvisible", "--name", title)
                                    .exitCode()
                            != 0;
                    tries++) {
                assertTrue(tries < 300 && !process.waitFor(400, TimeUnit.MILLISECONDS), Files.readString(log));
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
