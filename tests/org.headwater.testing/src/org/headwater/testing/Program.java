package org.headwater.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** A program that has run to its end, with all that it printed. */
public record Program(int exitCode, String output) {
    public static Program run(Path folder, Object... words) throws IOException, InterruptedException {
        Process process = builder(folder, words).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Program(process.waitFor(), output);
    }

    /** Leaves the program running, with its output going to a file. */
    public static Process start(Path folder, Path log, Object... words) throws IOException {
        return builder(folder, words).redirectOutput(log.toFile()).start();
    }

    private static ProcessBuilder builder(Path folder, Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
    }

    /** Real git, with none of the user's settings. */
    public static Program git(Path folder, String... words) throws IOException, InterruptedException {
        return run(
                folder,
                Stream.concat(
                                Stream.of(
                                        "env",
                                        "GIT_CONFIG_GLOBAL=/dev/null",
                                        "git",
                                        "-c",
                                        "user.name=Test",
                                        "-c",
                                        "user.email=test@example.org"),
                                Arrays.stream(words))
                        .toArray());
    }

    /** The output, which must be that of a success. */
    public String succeeded() {
        assertEquals(0, exitCode, output);
        return output;
    }
}
