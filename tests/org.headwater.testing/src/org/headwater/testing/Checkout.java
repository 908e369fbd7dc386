package org.headwater.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds files in the checkout under test and in the reference data beside it. */
public final class Checkout {
    private Checkout() {}

    /** A path given from the top of the checkout, such as {@code examples/island}. */
    public static Path file(String relativePath) {
        return root().resolve(relativePath).normalize();
    }

    public static boolean hasSharedData() {
        return Files.isDirectory(file("../shared/data"));
    }

    /** A file or folder of {@code ../shared/data}, for a test that is marked {@link NeedsSharedData}. */
    public static Path sharedData(String relativePath) {
        assertTrue(hasSharedData(), "A test that reads ../shared/data must be marked @NeedsSharedData");
        Path file = file("../shared/data").resolve(relativePath);
        assertTrue(Files.exists(file), () -> "The reference data has no " + file);
        return file;
    }

    /** Tests run in their fragment's folder, somewhere below the root. */
    private static Path root() {
        Path start = Path.of("").toAbsolutePath();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("bundles")) && Files.isDirectory(folder.resolve("releng"))) {
                return folder;
            }
        }
        throw new IllegalStateException(start + " is not inside a Headwater checkout");
    }
}
