package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.model.InputException;

/**
 * What the numbers of a TIFF's first band stand for.
 *
 * @param hasNoData whether the file names a number for no data, which may be NaN
 * @param unit empty if none is stated
 */
record TiffMeaning(boolean hasNoData, float noData, double scale, double offset, String unit) {
    static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;

    /** @param hasVerticalSystem only then does GDAL take the third axis of the pixel scale and tie point */
    static TiffMeaning of(TiffTags tags, AuxXml aux, boolean hasVerticalSystem, List<String> warnings)
            throws InputException {
        Path file = tags.file();
        String noData =
                aux.ofFirstBand("NoDataValue").orElse(tags.text(GDAL_NO_DATA).strip());
        String unit =
                aux.ofFirstBand("UnitType").or(() -> item(tags, "unittype")).orElse("");
        float missing =
                noData.matches("(?i)|.*(nan|inf|ind).*") ? Float.NaN : (float) number(file, "no-data value", noData);
        // GDAL takes the two together, from one place.
        boolean inAux =
                aux.ofFirstBand("Scale").or(() -> aux.ofFirstBand("Offset")).isPresent();
        Optional<String> scale = inAux ? aux.ofFirstBand("Scale") : item(tags, "scale");
        Optional<String> offset = inAux ? aux.ofFirstBand("Offset") : item(tags, "offset");
        Path source = inAux ? aux.file() : file;
        double[] terms = scale.isPresent() || offset.isPresent()
                ? new double[] {number(source, "scale", scale.orElse("1")), number(source, "offset", offset.orElse("0"))
                }
                : thirdAxis(tags, hasVerticalSystem, warnings);
        return new TiffMeaning(!noData.isEmpty(), missing, terms[0], terms[1], unit);
    }

    boolean isScaled() {
        return scale != 1 || offset != 0;
    }

    void apply(float[] run, int count) {
        for (int i = 0; i < count; i++) {
            run[i] = run[i] == noData || !(Math.abs(run[i]) < 1e30) ? Float.NaN : (float) (run[i] * scale + offset);
        }
    }

    /** The scale and the offset. */
    private static double[] thirdAxis(TiffTags tags, boolean hasVerticalSystem, List<String> warnings) {
        double[] scales = tags.numbers(TiffPlacement.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffPlacement.TIE_POINT);
        double scale = scales.length < 3 || scales[2] == 0 ? 1 : scales[2];
        double offset = tie.length < 6 ? 0 : tie[5] - tie[2] * scale;
        if (hasVerticalSystem) {
            return new double[] {scale, offset};
        }
        if (scale != 1 || offset != 0) {
            warnings.add("Its pixel scale and tie point give heights a scale of " + scale + " and an offset of "
                    + offset + ", but it names no vertical system. As in GDAL, they were not applied.");
        }
        return new double[] {1, 0};
    }

    private static double number(Path file, String what, String text) throws InputException {
        String number = text.replace(',', '.');
        if (!number.matches(NUMBER)) {
            throw new InputException(file, "", "its " + what + ", \"" + text + "\", is not a number");
        }
        return Double.parseDouble(number);
    }

    private static Optional<String> item(TiffTags tags, String role) {
        Matcher item = Pattern.compile("(?i)<Item(?=[^<>]*sample=\"0\")[^<>]*role=\"" + role + "\"[^<>]*>([^<]+)<")
                .matcher(tags.text(GDAL_METADATA));
        return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
    }
}
