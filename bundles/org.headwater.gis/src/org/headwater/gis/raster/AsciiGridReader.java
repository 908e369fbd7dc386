package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.headwater.gis.Sidecars;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;

/** Esri's ASCII grids, with the reference system of a {@code .prj} file beside them. */
final class AsciiGridReader {
    private static final int LIMIT_MEGABYTES = 1000;

    private final Path file;
    private final String text;
    private int position;
    private int line = 1;

    private AsciiGridReader(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    static Raster read(Path file) throws InputException {
        return new AsciiGridReader(
                        file,
                        TextDecoding.of(UserFiles.read(file, LIMIT_MEGABYTES), null)
                                .text())
                .read();
    }

    private Raster read() throws InputException {
        Map<String, Double> header = new HashMap<>();
        String word = next();
        while (word.matches("(?i)n(col|row)s|[xy]ll(corner|cent(er|re))|cellsize|d[xy]|nodata(_value)?")) {
            header.put(word.toLowerCase(Locale.ROOT).replace("centre", "center").replace("_value", ""), number(next()));
            word = next();
        }
        Frame frame = frame(header);
        if (frame.cells() > text.length() / 2 + 1) {
            throw new InputException(
                    file, "", "its header promises " + frame.cells() + " values, but the file is too short for them");
        }
        float noData = header.getOrDefault("nodata", -9999.0).floatValue();
        float[] values = new float[frame.cells()];
        for (int cell = 0; cell < values.length; cell++) {
            float value = (float) number(word);
            values[cell] = value == noData ? Float.NaN : value;
            word = next();
        }
        if (!word.isEmpty()) {
            throw new InputException(file, "line " + line, "there are more values than ncols times nrows");
        }
        return new Raster("ASCII grid", frame, values, "", List.of());
    }

    private Frame frame(Map<String, Double> header) throws InputException {
        double width = header.getOrDefault("cellsize", header.getOrDefault("dx", Double.NaN));
        double height = header.getOrDefault("dy", width);
        double west = header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", Double.NaN) - width / 2);
        double south = header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", Double.NaN) - height / 2);
        long rows = header.getOrDefault("nrows", 0.0).longValue();
        return Frame.checked(
                file,
                Sidecars.crs(file),
                west,
                south + rows * height,
                width,
                height,
                header.getOrDefault("ncols", 0.0).longValue(),
                rows);
    }

    /** Empty at the end. */
    private String next() {
        while (position < text.length() && isGap(text.charAt(position))) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
        int start = position;
        while (position < text.length() && !isGap(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    private static boolean isGap(char letter) {
        return letter <= ' ' || letter == '\u00A0';
    }

    private double number(String word) throws InputException {
        try {
            // ArcGIS writes decimal commas under some locales.
            return word.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new InputException(
                    file,
                    "line " + line,
                    word.isEmpty()
                            ? "the file ends before all of its values"
                            : "\"" + word.substring(0, Math.min(30, word.length())) + "\" is not a number",
                    e);
        }
    }
}
