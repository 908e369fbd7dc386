package org.headwater.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Where Equinox keeps its resolved bundles and extension registry. Each run has a temporary one, so that runs cannot
 * clash, and fills it from the copy that the first run left in the cache, so that nothing is resolved twice.
 */
final class ConfigurationArea {
    private final Path scratch;
    private final Path cached;

    private ConfigurationArea(Path scratch, Path cached) {
        this.scratch = scratch;
        this.cached = cached;
    }

    static ConfigurationArea open(Path cache, String fingerprint) throws IOException {
        Path scratch = Files.createTempDirectory("headwater-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch)));
        ConfigurationArea area = new ConfigurationArea(scratch, cache.resolve("configuration-" + fingerprint));
        try {
            copy(area.cached, area.directory());
        } catch (IOException notCached) {
            delete(area.directory());
        }
        return area;
    }

    Path directory() {
        return scratch.resolve("configuration");
    }

    Path workspace() {
        return scratch.resolve("workspace");
    }

    Path log() {
        return scratch.resolve("framework.log");
    }

    /** Call once the framework has stopped and written its state. */
    void keepForLaterRuns() {
        if (Files.exists(cached)) {
            return;
        }
        Path draft = cached.resolveSibling(scratch.getFileName());
        try {
            Files.createDirectories(cached.getParent());
            copy(directory(), draft);
            Files.move(draft, cached);
        } catch (IOException readOnlyOrAnotherRunWasFirst) {
            delete(draft);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }

    private static void delete(Path directory) {
        if (!Files.exists(directory)) {
            return;
        }
        try (Stream<Path> files = Files.walk(directory)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            System.err.println("headwater: could not remove " + directory + ": " + e.getMessage());
        }
    }
}
