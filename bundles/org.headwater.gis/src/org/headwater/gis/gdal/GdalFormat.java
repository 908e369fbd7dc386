package org.headwater.gis.gdal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headwater.gis.Sidecars;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** A format that is recognised here, and read by GDAL. */
public enum GdalFormat {
    VRT("GDAL VRT", "VRT", "(?s)[^\\x00]*<VRTDataset[\\s>]"),
    IMG("Erdas Imagine", "HFA", "EHFA_HEADER_TAG"),
    // A weather service's bulletin has a short heading before the message.
    GRIB("GRIB", "GRIB", "(?s).{0,100}GRIB...[\\x01\\x02]"),
    GEOPACKAGE_RASTER("GeoPackage raster", "GPKG", "SQLite format 3"),
    FLATGEOBUF("FlatGeobuf", "FlatGeobuf", "fgb\\x03fgb"),
    BIL("Esri BIL", "EHdr", "(?!)"),
    ENVI("ENVI", "ENVI", "(?!)"),
    XYZ("XYZ grid", "XYZ", "(?!)");

    private static final int OPENING_BYTES = 1024;

    private final String title;
    private final String driver;
    private final Pattern opening;

    GdalFormat(String title, String driver, String opening) {
        this.title = title;
        this.driver = driver;
        this.opening = Pattern.compile(opening);
    }

    /** Any SQLite database passes for a GeoPackage raster. Bare numbers are told by their extension. */
    public static Optional<GdalFormat> of(Path file) throws InputException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(OPENING_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
        Optional<GdalFormat> marked = Arrays.stream(values())
                .filter(format -> format.opening.matcher(start).lookingAt())
                .findFirst();
        if (marked.isPresent()) {
            return marked;
        }
        String name = file.getFileName().toString();
        if (name.matches("(?i).*\\.(bil|bip|bsq|flt|img|dat|bin)")
                && Sidecars.text(file, "hdr").startsWith("ENVI")) {
            return Optional.of(ENVI);
        }
        if (name.matches("(?i).*\\.(bil|bip|bsq|flt)")
                || (name.matches("(?i).*\\.dem") && Sidecars.beside(file, "hdr").isPresent())) {
            return Optional.of(BIL);
        }
        return name.matches("(?i).*\\.xyz") ? Optional.of(XYZ) : Optional.empty();
    }

    public String title() {
        return title;
    }

    public boolean isGrid() {
        return this != FLATGEOBUF;
    }

    String driver() {
        return driver;
    }
}
