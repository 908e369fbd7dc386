package org.headwater.gis.raster;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.gis.Sidecars;
import org.headwater.gis.gdal.Conversion;
import org.headwater.gis.gdal.GdalFormat;
import org.headwater.gis.vector.GeoPackage;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.jspecify.annotations.Nullable;

/** Grids that GDAL turns into GeoTIFF for us. */
final class ConvertedGrids {
    private ConvertedGrids() {}

    /** A GeoPackage that also has features counts as one of features. */
    static boolean recognises(Path file) throws InputException {
        Optional<GdalFormat> format = GdalFormat.of(file).filter(GdalFormat::isGrid);
        return format.equals(Optional.of(GdalFormat.GEOPACKAGE_RASTER))
                ? GeoPackage.holdsOnlyGrids(file)
                : format.isPresent();
    }

    /** The tiles of a folder that has none of our own formats. A VRT would only repeat the others. */
    static List<Piece> tiles(Path folder, @Nullable String variable) throws InputException, IOException {
        List<Piece> pieces = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (!file.getFileName().toString().matches("(?i)\\..*|.*\\.(vrt|aux|rrd|ovr)") && recognises(file)) {
                    pieces.add(open(file, variable));
                }
            }
        }
        return pieces;
    }

    static Piece open(Path file, @Nullable String variable) throws InputException, IOException {
        GdalFormat format = GdalFormat.of(file)
                .filter(GdalFormat::isGrid)
                .orElseThrow(
                        () -> new InputException(
                                file,
                                "",
                                "it is not a GeoTIFF, HGT, ASCII grid or NetCDF file; if it is a grid, convert it with gdal_translate"));
        if (format == GdalFormat.BIL && Sidecars.beside(file, "hdr").isEmpty()) {
            throw new InputException(file, "", "an Esri BIL grid needs its .hdr file beside it");
        }
        Conversion conversion = new Conversion(file, format);
        Choice choice = switch (format) {
            case GRIB -> message(conversion, variable);
            case GEOPACKAGE_RASTER -> table(file, variable);
            default -> new Choice(List.of(), "", List.of(), List.of());
        };
        Path converted = conversion.toGeoTiff(choice.options());
        Piece piece;
        try {
            piece = GeoTiffReader.open(converted);
        } catch (InputException e) {
            throw conversion.blame(e);
        }
        return new Piece(
                converted,
                format.title(),
                piece.frame(),
                choice.unit().isEmpty() ? piece.unit() : choice.unit(),
                Stream.of(List.of("GDAL converted it."), choice.notes(), piece.notes())
                        .flatMap(List::stream)
                        .toList(),
                Stream.concat(choice.warnings().stream(), piece.warnings().stream())
                        .toList(),
                piece.reader());
    }

    /** One of a file's grids, and the options of gdal_translate that pick it. */
    private record Choice(List<String> options, String unit, List<String> notes, List<String> warnings) {}

    private static Choice table(Path file, @Nullable String wanted) throws InputException {
        List<String> tables = GeoPackage.grids(file);
        List<String> fitting = tables.stream()
                .filter(name -> wanted == null || name.equalsIgnoreCase(wanted))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    file,
                    "",
                    tables.isEmpty()
                            ? "it holds no grid"
                            : "say in \"variable\" which grid to use: " + String.join(", ", tables));
        }
        return new Choice(
                List.of("-oo", "TABLE=" + fitting.get(0)),
                "",
                List.of("Read the grid " + fitting.get(0) + "."),
                List.of());
    }

    /** A GRIB file has a message for each quantity, level and time. */
    private static Choice message(Conversion conversion, @Nullable String wanted) throws InputException {
        String description = TextDecoding.of(UserFiles.read(conversion.toDescription(), 100), null)
                .text();
        List<JsonElement> bands = JsonParser.parseString(description)
                .getAsJsonObject()
                .getAsJsonArray("bands")
                .asList();
        int[] fitting = IntStream.range(0, bands.size())
                .filter(i -> wanted == null
                        || wanted.equals(String.valueOf(i + 1))
                        || wanted.equalsIgnoreCase(item(bands.get(i), "GRIB_ELEMENT")))
                .toArray();
        String advice = "give in \"variable\" the number of a message, from 1 to " + bands.size() + ", or one of "
                + bands.stream()
                        .map(band -> item(band, "GRIB_ELEMENT"))
                        .distinct()
                        .collect(Collectors.joining(", "));
        if (fitting.length == 0) {
            throw new InputException(conversion.file(), "", "it has no \"" + wanted + "\"; " + advice);
        }
        JsonElement band = bands.get(fitting[0]);
        return new Choice(
                List.of("-b", String.valueOf(fitting[0] + 1)),
                item(band, "GRIB_UNIT").replaceAll("^\\[-?]$|[\\[\\]]", ""),
                List.of("Read message " + (fitting[0] + 1) + ", " + item(band, "GRIB_COMMENT") + "."),
                fitting.length == 1
                        ? List.of()
                        : List.of("Only the first of " + fitting.length + " messages was read; " + advice + "."));
    }

    private static String item(JsonElement band, String key) {
        return band.getAsJsonObject().get("metadata") instanceof JsonObject domains
                        && domains.get("") instanceof JsonObject items
                        && items.has(key)
                ? items.get(key).getAsString()
                : "";
    }
}
