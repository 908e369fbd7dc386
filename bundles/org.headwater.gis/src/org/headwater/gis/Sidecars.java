package org.headwater.gis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;

/** The small files that go with a grid or a shapefile. */
public final class Sidecars {
    private Sidecars() {}

    /** With the extension in either letter case. */
    public static Optional<Path> beside(Path file, String extension) {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(each -> file.resolveSibling(stem + "." + each))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Empty if there is no such file. */
    public static String text(Path file, String extension) throws InputException {
        Optional<Path> sidecar = beside(file, extension);
        return sidecar.isEmpty()
                ? ""
                : TextDecoding.of(UserFiles.read(sidecar.get(), 1), null).text().strip();
    }

    public static Crs crs(Path file) throws InputException {
        return Crs.parse(text(file, "prj"));
    }
}
