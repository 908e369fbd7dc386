package org.headwater.gis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;

/** The small files that go with a grid or a shapefile. */
public final class Sidecars {
    /** The extensions of a TIFF's world file. */
    public static final List<String> WORLD_FILES = List.of("tfw", "tifw", "tiffw", "wld");

    private Sidecars() {}

    /** All that can change where a grid lies, or what is read from it. */
    public static List<Path> ofGrid(Path file) {
        return Stream.concat(
                        Stream.concat(Stream.of("prj"), WORLD_FILES.stream()).map(extension -> beside(file, extension)),
                        Stream.of("aux.xml", "msk", "ovr", "msk.ovr").map(suffix -> appended(file, suffix)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** One whose name is the file's whole name and a suffix, as in dem.tif.ovr. */
    public static Optional<Path> appended(Path file, String suffix) {
        return existing(file, file.getFileName().toString(), suffix);
    }

    /** With the extension in either letter case. */
    public static Optional<Path> beside(Path file, String extension) {
        return existing(file, file.getFileName().toString().replaceFirst("\\.[^.]*$", ""), extension);
    }

    private static Optional<Path> existing(Path file, String stem, String extension) {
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
