package org.headwater.gis.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.gdal.Conversion;
import org.headwater.gis.gdal.GdalFormat;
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
    private static final int MARK_BYTES = 4096;
    private static final Pattern KML_ROOT = Pattern.compile("<(\\w+:)?(kml|Placemark)[\\s>]");

    private enum Format {
        GEOPACKAGE,
        SHAPEFILE,
        ZIP,
        GEOJSON,
        KML,
        KMZ,
        FLATGEOBUF,
        NONE
    }

    private VectorFiles() {}

    /** A table does not count, since one with coordinates may well be a series. */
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
            read = readAsStated(file, layer, crs);
        } catch (RuntimeException e) {
            throw new InputException(
                    file,
                    "",
                    "it is damaged or cut short" + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"),
                    e);
        }
        List<String> warnings = new ArrayList<>(read.warnings());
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
        chosen.warning().ifPresent(warnings::add);
        List<Feature> placed = read.features().stream()
                .filter(feature -> !feature.geometry().isEmpty())
                .toList();
        List<String> notes = new ArrayList<>(read.notes());
        if (placed.size() < read.features().size()) {
            notes.add("Features with an empty geometry were left out: "
                    + (read.features().size() - placed.size()) + ".");
        }
        return new Features(read.format(), chosen, placed, notes, warnings);
    }

    private static Features readAsStated(Path file, @Nullable String layer, @Nullable String crs)
            throws InputException {
        return switch (format(file)) {
            case GEOPACKAGE -> GeoPackage.read(file, layer);
            case SHAPEFILE -> Shapefile.read(file);
            case ZIP -> ZippedLayers.read(file, layer);
            case GEOJSON -> GeoJson.read(file);
            case KML -> KmlReader.read(file, "KML", Map.of("", UserFiles.read(file, LIMIT_MEGABYTES)), layer);
            case KMZ -> ZippedLayers.readKmz(file, layer);
            case FLATGEOBUF -> converted(new Conversion(file, GdalFormat.FLATGEOBUF));
            case NONE -> PointTable.read(file, layer, crs);
        };
    }

    /** An archive under another extension would get round the limit on archives within archives. */
    static Features readUnpacked(Path file, @Nullable String layer) throws InputException {
        if (format(file) == Format.ZIP) {
            throw new InputException(file, "", "it is a zip archive under another name; unpack it");
        }
        return readAsStated(file, layer, null);
    }

    private static Features converted(Conversion conversion) throws InputException {
        Path copy = conversion.toGeoPackage();
        try {
            Features read = GeoPackage.read(copy, null);
            return new Features(
                    conversion.format().title(), read.crs(), read.features(), List.of("GDAL converted it."));
        } catch (InputException e) {
            throw conversion.blame(e);
        }
    }

    /** The layers of a GeoPackage or of a zip archive; none for any other file. */
    public static List<String> layers(Path file) throws InputException {
        return switch (format(file)) {
            case GEOPACKAGE -> GeoPackage.layers(file);
            case ZIP -> ZippedLayers.layers(file);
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
            byte[] start = in.readNBytes(MARK_BYTES);
            String magic = HexFormat.of().formatHex(start);
            if (magic.startsWith("0000270a")) {
                return Format.SHAPEFILE;
            }
            if (magic.startsWith("504b0304")) {
                return ZippedLayers.isKmz(file)
                        ? Format.KMZ
                        : ZippedLayers.layers(file).isEmpty() ? Format.NONE : Format.ZIP;
            }
            // To Java, the record separator of a GeoJSON sequence is white space.
            String text = TextDecoding.of(start, null).text().stripLeading();
            if (text.startsWith("SQLite format 3")) {
                return Format.GEOPACKAGE;
            }
            if (text.startsWith("<") && KML_ROOT.matcher(text).find()) {
                return Format.KML;
            }
            if (text.startsWith("{")) {
                return Format.GEOJSON;
            }
            return GdalFormat.of(file).equals(Optional.of(GdalFormat.FLATGEOBUF)) ? Format.FLATGEOBUF : Format.NONE;
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }
}
