package org.headwater.gis.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.model.site.VectorFile;
import org.jspecify.annotations.Nullable;

/** Reads any layer of points, lines or polygons, telling the format by the content. */
public final class VectorFiles {
    static final int LIMIT_MEGABYTES = 500;
    private static final int OPENING_BYTES = 1 << 20;
    private static final Pattern GEOMETRY_KEY =
            Pattern.compile("\"(features|geometry|geometries|coordinates|Feature(Collection)?)\"");

    private enum Format {
        GEOPACKAGE,
        SHAPEFILE,
        ZIPPED_SHAPEFILES,
        GEOJSON,
        NONE
    }

    private VectorFiles() {}

    public static boolean recognises(Path file) throws InputException {
        Format format = Files.isDirectory(file) ? Format.NONE : format(file);
        return format == Format.GEOJSON ? hasGeometry(file) : format != Format.NONE;
    }

    /** Other JSON may be a series. */
    private static boolean hasGeometry(Path file) throws InputException {
        try (InputStream in = Files.newInputStream(file)) {
            return GEOMETRY_KEY
                    .matcher(TextDecoding.of(in.readNBytes(OPENING_BYTES), null).text())
                    .find();
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }

    public static Features read(VectorFile data) throws InputException {
        return read(Elements.path(data), data.getLayer(), data.getCrs());
    }

    /** @param crs overrides what the file states */
    public static Features read(Path named, @Nullable String layer, @Nullable String crs) throws InputException {
        Path file = mainFile(named);
        Features read;
        try {
            read = switch (format(file)) {
                case GEOPACKAGE -> GeoPackage.read(file, layer);
                case SHAPEFILE -> Shapefile.read(file);
                case ZIPPED_SHAPEFILES -> ZippedShapefiles.read(file, layer);
                case GEOJSON -> GeoJson.read(file);
                case NONE ->
                    throw new InputException(
                            file, "", "it is not a GeoPackage, shapefile or GeoJSON file; unpack it if it is zipped");
            };
        } catch (RuntimeException e) {
            throw new InputException(file, "", "it is damaged or cut short (" + e.getMessage() + ")", e);
        }
        List<String> warnings = new ArrayList<>();
        Crs chosen =
                crs != null ? Crs.parse(crs) : read.crs().isKnown() ? read.crs() : Crs.guess(read.extent(), warnings);
        if (chosen.checked(file).isGeographic()
                && !read.features().isEmpty()
                && Math.max(read.extent().getMaxY(), -read.extent().getMinY()) > 90.001) {
            throw new InputException(
                    file,
                    "",
                    "its latitudes pass 90°, so it is not in " + chosen.name()
                            + " with the longitude first; give its system in \"crs\"");
        }
        return new Features(read.format(), chosen, read.features(), read.notes(), warnings);
    }

    /** The layers of a GeoPackage or of zipped shapefiles; none for any other file. */
    public static List<String> layers(Path file) throws InputException {
        return switch (format(file)) {
            case GEOPACKAGE -> GeoPackage.layers(file);
            case ZIPPED_SHAPEFILES -> ZippedShapefiles.layers(file);
            default -> List.of();
        };
    }

    /** Any of a shapefile's files stands for it. */
    private static Path mainFile(Path file) {
        return file.toString().matches("(?i).*\\.(dbf|shx|prj)")
                ? Sidecars.beside(file, "shp").orElse(file)
                : file;
    }

    private static Format format(Path named) throws InputException {
        Path file = mainFile(named);
        UserFiles.requireFile(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(200);
            String magic = HexFormat.of().formatHex(start);
            if (magic.startsWith("0000270a")) {
                return Format.SHAPEFILE;
            }
            if (magic.startsWith("504b0304") && !ZippedShapefiles.layers(file).isEmpty()) {
                return Format.ZIPPED_SHAPEFILES;
            }
            String text = TextDecoding.of(start, null).text().stripLeading();
            return text.startsWith("SQLite format 3")
                    ? Format.GEOPACKAGE
                    : text.startsWith("{") ? Format.GEOJSON : Format.NONE;
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }
}
