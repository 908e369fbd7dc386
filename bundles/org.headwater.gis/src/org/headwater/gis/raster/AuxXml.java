package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.gis.Sidecars;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;

/** The .aux.xml in which GDAL, QGIS and ArcGIS keep what was set on a grid. It overrides the grid's own file. */
record AuxXml(Path file, String text) {
    private static final int LIMIT_MEGABYTES = 50;

    /** One that says nothing, if the grid has none. */
    static AuxXml of(Path grid) throws InputException {
        Optional<Path> file = Sidecars.appended(grid, "aux.xml");
        if (file.isEmpty()) {
            return new AuxXml(grid, "");
        }
        String text = TextDecoding.of(UserFiles.read(file.get(), LIMIT_MEGABYTES), null)
                .text();
        if (text.contains("<PAMDataset>") && !text.contains("</PAMDataset>")) {
            throw new InputException(file.get(), "", "it is cut short; restore it, or delete it");
        }
        return new AuxXml(file.get(), text);
    }

    Optional<String> ofGrid(String name) {
        return element(text, name, "");
    }

    Optional<String> ofFirstBand(String name) {
        return element(text, "PAMRasterBand", "[^>]*\\bband\\s*=\\s*[\"']1[\"']")
                .flatMap(band -> element(band, name, ""));
    }

    private static Optional<String> element(String xml, String name, String attributes) {
        Matcher start = Pattern.compile("<" + name + "\\b" + attributes + "[^>]*(?<!/)>")
                .matcher(xml);
        int end = start.find() ? xml.indexOf("</" + name + ">", start.end()) : -1;
        return end < 0
                ? Optional.empty()
                : Optional.of(xml.substring(start.end(), end)
                                .replace("&quot;", "\"")
                                .replace("&apos;", "'")
                                .replace("&amp;", "&")
                                .strip())
                        .filter(content -> !content.isEmpty());
    }
}
