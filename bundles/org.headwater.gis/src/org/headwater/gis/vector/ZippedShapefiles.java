package org.headwater.gis.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.headwater.gis.ZipFiles;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;
import org.jspecify.annotations.Nullable;

/** Shapefiles as they are downloaded: one or more in a zip archive, each of which is a layer. */
final class ZippedShapefiles {
    private ZippedShapefiles() {}

    /** None for any other archive, or a damaged one. */
    static List<String> layers(Path file) {
        try (ZipFile zip = ZipFiles.open(file)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("(?i)(?!__MACOSX).*\\.shp"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    static Features read(Path file, @Nullable String layer) throws InputException {
        List<String> layers = layers(file);
        List<String> fitting = layers.stream()
                .filter(name -> layer == null || name.equalsIgnoreCase(layer) || name.endsWith("/" + layer))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    file,
                    "",
                    "it holds the shapefiles " + String.join(", ", layers) + "; name one of them in \"layer\"");
        }
        Shapefile.Parts parts = extension -> entry(file, fitting.get(0) + "." + extension);
        return Shapefile.read(file, parts.read("shp").orElseThrow(), parts);
    }

    private static Optional<byte[]> entry(Path file, String name) throws InputException {
        try (ZipFile zip = ZipFiles.open(file)) {
            Optional<? extends ZipEntry> entry = zip.stream()
                    .filter(each -> each.getName().equalsIgnoreCase(name))
                    .findFirst();
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            UserFiles.requireWithin(file, entry.get().getSize(), VectorFiles.LIMIT_MEGABYTES);
            try (InputStream in = zip.getInputStream(entry.get())) {
                return Optional.of(UserFiles.read(file, in, VectorFiles.LIMIT_MEGABYTES));
            }
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }
}
