package org.headwater.gis.crs;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Reads PROJ's parameters, such as "+proj=utm +zone=59 +south +datum=WGS84". */
final class ProjReader {
    private static final Map<String, Integer> DATUMS = Map.of(
            "wgs84",
            6326,
            "nad83",
            6269,
            "nad27",
            6267,
            "nzgd49",
            6272,
            "osgb36",
            6277,
            "potsdam",
            6314,
            "ggrs87",
            6121,
            "ire65",
            6299,
            "carthage",
            6223,
            "hermannskogel",
            6312);
    private static final Map<String, Double> UNITS_M =
            Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "usft", 1200 / 3937.0, "yd", 0.9144, "link", 0.201168);
    private static final Map<String, Integer> MERIDIANS = Map.of(
            "greenwich",
            8901,
            "lisbon",
            8902,
            "paris",
            8903,
            "bogota",
            8904,
            "madrid",
            8905,
            "rome",
            8906,
            "bern",
            8907,
            "jakarta",
            8908,
            "ferro",
            8909,
            "oslo",
            8913);

    /** Each is taken out as it is used, so that none can be skipped. */
    private final Map<String, String> words = new LinkedHashMap<>();

    private ProjReader(String text) {
        for (String word : text.strip().split("\\s+")) {
            String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
            words.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        words.keySet().removeAll(Set.of("no_defs", "type", "wktext", "over", "geoidgrids", "geoid_crs"));
        words.remove("axis", "enu");
    }

    static Definition read(String text) {
        return new ProjReader(text).definition();
    }

    private Definition definition() {
        String name = take("proj").orElse("");
        // This marks the web's Mercator, whose sphere carries the degrees of WGS 84.
        words.remove("nadgrids", "@null");
        Datum datum = datum();
        double unitM = number("to_meter", listed("units", UNITS_M).orElse(1.0));
        double verticalM = number("vto_meter", listed("vunits", UNITS_M).orElse(0.0));
        Conversion conversion = name.matches("longlat|latlong|lonlat|latlon") ? null : conversion(name);
        if (!words.isEmpty()) {
            throw new IllegalArgumentException(
                    "the parameter " + words.keySet().iterator().next() + " is not supported");
        }
        return conversion == null
                ? new Definition(datum.code() == 0 ? "By parameters" : datum.name(), datum, null, 1, verticalM)
                : new Definition(conversion.method().text() + " by parameters", datum, conversion, unitM, verticalM);
    }

    private Conversion conversion(String name) {
        if (name.equals("utm")) {
            return Conversion.utm((int) number("zone", 0), take("south").isPresent());
        }
        Method method = name.equals("omerc")
                        && take("no_uoff").or(() -> take("no_off")).isPresent()
                ? Method.HOTINE
                : name.equals("tmerc") && words.remove("axis", "wsu") ? Method.SOUTH_ORIENTATED : Method.named(name);
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (String key : List.copyOf(words.keySet())) {
            values.put(Parameter.named(key), number(key, 0));
        }
        if (method == Method.LAMBERT_CONIC && !values.containsKey(Parameter.PARALLEL_2)) {
            values.putIfAbsent(Parameter.LATITUDE, values.getOrDefault(Parameter.PARALLEL_1, 0.0));
        }
        if (method == Method.STEREOGRAPHIC) {
            // The pole gives the hemisphere, whatever the sign of the latitude of true scale.
            values.computeIfPresent(
                    Parameter.PARALLEL_1,
                    (key, value) -> Math.copySign(value, values.getOrDefault(Parameter.LATITUDE, 0.0)));
        }
        return Conversion.of(method, values);
    }

    private Datum datum() {
        Optional<Datum> named = listed("datum", DATUMS).map(Epsg::datum);
        Spheroid base = take("ellps")
                .map(ProjReader::spheroid)
                .or(() -> named.map(Datum::spheroid))
                .orElse(Spheroid.WGS84);
        boolean sized = words.containsKey("a") || words.containsKey("R");
        double semiMajorM = number("R", number("a", base.semiMajorM()));
        double flattening = number("f", sized ? 0 : base.flattening());
        Spheroid spheroid = words.containsKey("b")
                ? Spheroid.ofAxes(semiMajorM, number("b", 0))
                : new Spheroid(semiMajorM, number("rf", flattening == 0 ? 0 : 1 / flattening));
        Datum datum = named.filter(known -> known.spheroid().matches(spheroid))
                .orElseGet(() -> Datum.unnamed(spheroid))
                .withMeridian(
                        MERIDIANS.containsKey(words.getOrDefault("pm", ""))
                                ? Epsg.meridianDeg(listed("pm", MERIDIANS).orElseThrow())
                                : number("pm", 0));
        return take("towgs84")
                .map(terms -> datum.withShift(Arrays.stream(terms.split(","))
                        .map(term -> parse("towgs84", term))
                        .toList()))
                .orElse(datum);
    }

    private static Spheroid spheroid(String name) {
        return Arrays.stream(Ellipsoid.ellipsoids)
                .filter(known -> known.shortName.equalsIgnoreCase(name))
                .map(known -> Spheroid.ofAxes(known.equatorRadius, known.poleRadius))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the ellipsoid " + name + " is not known"));
    }

    private Optional<String> take(String key) {
        return Optional.ofNullable(words.remove(key));
    }

    private <T> Optional<T> listed(String key, Map<String, T> known) {
        return take(key)
                .map(name -> Optional.ofNullable(known.get(Names.key(name)))
                        .orElseThrow(() -> new IllegalArgumentException(key + "=" + name + " is not known")));
    }

    private double number(String key, double absent) {
        return take(key).map(text -> parse(key, text)).orElse(absent);
    }

    private static double parse(String key, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(key + " has \"" + text + "\" where a number should be", e);
        }
    }
}
