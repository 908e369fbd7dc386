package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.headwater.gis.crs.Crs;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;

/** The keys of a GeoTIFF. A reference system given by its parameters is turned into well-known text. */
final class GeoKeys {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_CRS = 2048;
    static final int PROJECTED_CRS = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int USER_DEFINED = 32_767;
    static final String EMBEDDED_TEXT = "ESRI PE String = ";

    private static final Map<Integer, String> METHODS = Map.of(
            1,
            "Transverse_Mercator",
            7,
            "Mercator_1SP",
            8,
            "Lambert_Conformal_Conic_2SP",
            9,
            "Lambert_Conformal_Conic_1SP",
            10,
            "Lambert_Azimuthal_Equal_Area",
            11,
            "Albers_Conic_Equal_Area",
            16,
            "Oblique_Stereographic",
            18,
            "Cassini_Soldner",
            24,
            "Sinusoidal");

    private final Map<Integer, Double> numbers = new HashMap<>();
    private final String text;

    GeoKeys(double[] directory, double[] doubles, String text) {
        this.text = text;
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if (directory[i + 1] == 0 || directory[i + 1] == 34_736) {
                numbers.put(
                        (int) directory[i], directory[i + 1] == 0 ? directory[i + 3] : doubles[(int) directory[i + 3]]);
            }
        }
    }

    boolean isPixelAPoint() {
        return code(RASTER_TYPE) == 2;
    }

    String verticalUnit() {
        return code(4099) == 9002 || code(4099) == 9003 ? "ft" : "";
    }

    Crs crs(Path file) throws InputException {
        boolean projected = code(MODEL_TYPE) == 1 || numbers.containsKey(PROJECTED_CRS);
        int code = code(projected ? PROJECTED_CRS : GEOGRAPHIC_CRS);
        if (code > 0 && code < USER_DEFINED) {
            return Crs.ofEpsg(code);
        }
        if (text.contains(EMBEDDED_TEXT)) {
            return Crs.parse(text.substring(text.indexOf(EMBEDDED_TEXT) + EMBEDDED_TEXT.length())
                    .replaceFirst("(?s)\\|.*", ""));
        }
        if (code(MODEL_TYPE) == 2) {
            return new Crs(geographic(file));
        }
        return projected ? projection(file) : Crs.UNKNOWN;
    }

    private String geographic(Path file) throws InputException {
        if (code(GEOGRAPHIC_CRS) > 0 && code(GEOGRAPHIC_CRS) < USER_DEFINED) {
            return Crs.ofEpsg(code(GEOGRAPHIC_CRS)).checked(file).wellKnownText();
        }
        double semiMajor = numbers.getOrDefault(2057, 6_378_137.0);
        double semiMinor = numbers.getOrDefault(2058, semiMajor * (1 - 1 / 298.257223563));
        double inverseFlattening =
                numbers.getOrDefault(2059, semiMinor == semiMajor ? 0 : semiMajor / (semiMajor - semiMinor));
        return "GEOGCS[\"By parameters\",DATUM[\"Unnamed\",SPHEROID[\"Unnamed\"," + Decimals.format(semiMajor) + ","
                + Decimals.format(inverseFlattening)
                + "]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]";
    }

    /** Unknown for a method that is not listed, which the user can then name. */
    private Crs projection(Path file) throws InputException {
        int zone = code(3074) - 16_000;
        if (zone > 0 && zone <= 160) {
            numbers.putAll(Map.of(
                    3075,
                    1.0,
                    3080,
                    zone % 100 * 6 - 183.0,
                    3081,
                    0.0,
                    3082,
                    500_000.0,
                    3083,
                    zone > 100 ? 1e7 : 0,
                    3092,
                    0.9996));
        }
        String method = METHODS.get(code(3075));
        if (method == null) {
            return Crs.UNKNOWN;
        }
        boolean byCentre = code(3075) == 10 || code(3075) == 11;
        String parameters = parameter(byCentre ? "latitude_of_center" : "latitude_of_origin", 3081, 3085, 3089)
                + parameter(byCentre ? "longitude_of_center" : "central_meridian", 3080, 3084, 3088)
                + parameter("standard_parallel_1", 3078)
                + parameter("standard_parallel_2", 3079)
                + parameter("scale_factor", 3092)
                + parameter("false_easting", 3082, 3086)
                + parameter("false_northing", 3083, 3087);
        double unitM =
                code(3076) == 9002 ? 0.3048 : code(3076) == 9003 ? 1200 / 3937.0 : numbers.getOrDefault(3077, 1.0);
        return new Crs("PROJCS[\"" + method + " by parameters\"," + geographic(file) + ",PROJECTION[\"" + method + "\"]"
                + parameters + ",UNIT[\"" + (unitM == 1 ? "metre" : "unit") + "\"," + unitM + "]]");
    }

    private String parameter(String name, int... keys) {
        return Arrays.stream(keys)
                .mapToObj(numbers::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(value -> ",PARAMETER[\"" + name + "\"," + Decimals.format(value) + "]")
                .orElse("");
    }

    private int code(int key) {
        return numbers.getOrDefault(key, 0.0).intValue();
    }
}
