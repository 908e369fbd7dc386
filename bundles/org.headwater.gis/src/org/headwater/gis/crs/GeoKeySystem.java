package org.headwater.gis.crs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The reference system that the keys of a GeoTIFF state, by a code, by parameters, or by a code with changes. */
public final class GeoKeySystem {
    public static final int MODEL_TYPE = 1024;
    public static final int GEOGRAPHIC_CRS = 2048;
    public static final int PROJECTED_CRS = 3072;
    public static final int USER_DEFINED = 32_767;
    public static final String EMBEDDED_TEXT = "ESRI PE String = ";

    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGLE_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int SEMI_MAJOR = 2057;
    private static final int SEMI_MINOR = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;
    private static final int CONVERSION = 3074;
    private static final int METHOD = 3075;
    private static final int LENGTH_UNIT = 3076;
    private static final int VERTICAL_CRS = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int HOTINE_BY_CENTRE = 9815;

    /** In the order of their codes, from 1. */
    private static final List<String> METHODS = List.of(
            "Transverse Mercator",
            "Modified Alaska",
            "Hotine Oblique Mercator",
            "Laborde",
            "Rosenmund",
            "Spherical Oblique Mercator",
            "Mercator",
            "Lambert Conformal Conic 2SP",
            "Lambert Conformal Conic 1SP",
            "Lambert Azimuthal Equal Area",
            "Albers",
            "Azimuthal Equidistant",
            "Equidistant Conic",
            "Stereographic",
            "Polar Stereographic",
            "Oblique Stereographic",
            "Equirectangular",
            "Cassini",
            "Gnomonic",
            "Miller",
            "Orthographic",
            "Polyconic",
            "Robinson",
            "Sinusoidal",
            "Van der Grinten",
            "New Zealand Map Grid",
            "Transverse Mercator South Orientated",
            "Cylindrical Equal Area");

    /** Writers differ in which of the keys for an origin they use. */
    private static final Map<Parameter, List<Integer>> PARAMETERS = Map.of(
            Parameter.PARALLEL_1,
            List.of(3078),
            Parameter.PARALLEL_2,
            List.of(3079),
            Parameter.LONGITUDE,
            List.of(3095, 3080, 3084, 3088),
            Parameter.LATITUDE,
            List.of(3081, 3085, 3089),
            Parameter.EASTING,
            List.of(3082, 3086, 3090),
            Parameter.NORTHING,
            List.of(3083, 3087, 3091),
            Parameter.SCALE,
            List.of(3092, 3093),
            Parameter.AZIMUTH,
            List.of(3094),
            Parameter.GRID_ANGLE,
            List.of(3096));

    private final Map<Integer, List<Double>> keys;
    private final String text;

    /** The text is that of all the citations. */
    public GeoKeySystem(Map<Integer, List<Double>> keys, String text) {
        this.keys = keys;
        this.text = text;
    }

    /** A system that cannot be used fails only when it is checked, so that the user can give another. */
    public Crs crs() {
        try {
            return read();
        } catch (IllegalArgumentException e) {
            return new Crs(WktReader.UNUSABLE + "[" + WktWriter.quoted(String.valueOf(e.getMessage())) + "]");
        }
    }

    /** As {@link Crs#verticalUnit()} names it. */
    public String verticalUnit() {
        try {
            double listedM = Epsg.isVertical(code(VERTICAL_CRS)) ? Epsg.verticalUnitM(code(VERTICAL_CRS)) : 0;
            double metres = isListed(VERTICAL_UNIT) ? Math.copySign(Epsg.unit(code(VERTICAL_UNIT)), listedM) : listedM;
            return metres == 0 ? "" : Crs.verticalUnit(metres);
        } catch (IllegalArgumentException e) {
            return "unit " + code(VERTICAL_UNIT) + " of GeoTIFF";
        }
    }

    private Crs read() {
        boolean projected = code(MODEL_TYPE) == 1 || keys.containsKey(PROJECTED_CRS);
        if (projected && isListed(PROJECTED_CRS)) {
            return listedProjection();
        }
        if (text.contains(EMBEDDED_TEXT) && (projected || code(MODEL_TYPE) != 2 || !isListed(GEOGRAPHIC_CRS))) {
            return Crs.parse(text.substring(text.indexOf(EMBEDDED_TEXT) + EMBEDDED_TEXT.length())
                    .replaceFirst("(?s)\\|.*", ""));
        }
        if (code(MODEL_TYPE) == 3) {
            throw new IllegalArgumentException("it is geocentric, not geographic or projected");
        }
        if (projected) {
            if (!isListed(METHOD) && !isListed(CONVERSION)) {
                return Crs.UNKNOWN;
            }
            Conversion conversion = conversion();
            return written(new Definition(
                    conversion.method().text() + " by parameters", datum(), conversion, unit(LENGTH_UNIT, 1), 0));
        }
        if (isListed(GEOGRAPHIC_CRS) && !keys.containsKey(TO_WGS84)) {
            return Crs.ofEpsg(code(GEOGRAPHIC_CRS));
        }
        return code(MODEL_TYPE) == 2
                ? written(new Definition("By parameters", datum(), null, unit(ANGLE_UNIT, 1), 0))
                : Crs.UNKNOWN;
    }

    private Crs listedProjection() {
        Definition listed = Epsg.system(code(PROJECTED_CRS));
        double unitM = unit(LENGTH_UNIT, listed.unit());
        Datum datum = shifted(listed.datum());
        boolean sameUnit = Math.abs(unitM / listed.unit() - 1) < 1e-9;
        Conversion conversion = isListed(METHOD) ? conversion() : listed.conversion();
        Definition stated = new Definition(
                listed.name() + (sameUnit ? "" : ", in " + Crs.verticalUnit(unitM)), datum, conversion, unitM, 0);
        return Epsg.matches(code(PROJECTED_CRS), stated) && datum.equals(listed.datum())
                ? Crs.ofEpsg(code(PROJECTED_CRS))
                : written(stated);
    }

    private static Crs written(Definition system) {
        return new Crs(WktWriter.write(system, 0));
    }

    private Conversion conversion() {
        if (!isListed(METHOD)) {
            return Epsg.conversion(code(CONVERSION));
        }
        int code = code(METHOD);
        Method method = code == HOTINE_BY_CENTRE
                ? Method.HOTINE_CENTRE
                : Method.named(code <= METHODS.size() ? METHODS.get(code - 1) : code + " of GeoTIFF");
        // GDAL writes and reads these angles in degrees, whatever the unit of the geographic system.
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        PARAMETERS.forEach((parameter, choices) -> choices.stream()
                .filter(keys::containsKey)
                .findFirst()
                .ifPresent(key ->
                        values.put(parameter, number(key, 0) * (parameter.isLength() ? unit(LENGTH_UNIT, 1) : 1))));
        return Conversion.of(method, values);
    }

    private Datum datum() {
        if (isListed(GEOGRAPHIC_CRS)) {
            return shifted(Epsg.system(code(GEOGRAPHIC_CRS)).datum());
        }
        if (Epsg.isDatum(code(DATUM))) {
            return shifted(Epsg.datum(code(DATUM)));
        }
        Spheroid spheroid = spheroid();
        Matcher cited = Pattern.compile("Datum = ([^|]+)").matcher(text);
        Datum datum = (cited.find() ? Epsg.datums(cited.group(1)) : Stream.<Datum>empty())
                .filter(known -> known.spheroid().matches(spheroid))
                .findFirst()
                .orElseGet(() -> Datum.unnamed(spheroid));
        return shifted(datum.withMeridian(
                isListed(MERIDIAN)
                        ? Epsg.meridianDeg(code(MERIDIAN))
                        : text.contains("Primem = Paris|")
                                ? Epsg.meridianDeg(8903)
                                : number(MERIDIAN_LONGITUDE, 0) * unit(ANGLE_UNIT, 1)));
    }

    private Spheroid spheroid() {
        if (!keys.containsKey(SEMI_MAJOR)) {
            return isListed(ELLIPSOID) ? Epsg.spheroid(code(ELLIPSOID)) : Spheroid.WGS84;
        }
        double semiMajorM = number(SEMI_MAJOR, 0);
        return keys.containsKey(SEMI_MINOR)
                ? Spheroid.ofAxes(semiMajorM, number(SEMI_MINOR, 0))
                : new Spheroid(semiMajorM, number(INVERSE_FLATTENING, 0));
    }

    private Datum shifted(Datum datum) {
        List<Double> terms = keys.get(TO_WGS84);
        return terms == null ? datum : datum.withShift(terms);
    }

    /** In metres or degrees. The next key gives the size of a unit that has no code, in metres or radians. */
    private double unit(int key, double absent) {
        if (isListed(key)) {
            return Epsg.unit(code(key));
        }
        return !keys.containsKey(key + 1)
                ? absent
                : key == ANGLE_UNIT ? Math.toDegrees(number(key + 1, 0)) : number(key + 1, 0);
    }

    private boolean isListed(int key) {
        return code(key) > 0 && code(key) < USER_DEFINED;
    }

    private int code(int key) {
        return (int) number(key, 0);
    }

    private double number(int key, double absent) {
        List<Double> values = keys.getOrDefault(key, List.of());
        return values.isEmpty() ? absent : values.get(0);
    }
}
