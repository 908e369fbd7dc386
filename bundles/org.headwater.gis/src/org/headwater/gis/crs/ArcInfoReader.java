package org.headwater.gis.crs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the older .prj files of Arc/Info: a keyword and its value on each line, and then the parameters. */
final class ArcInfoReader {
    private static final Map<String, Integer> DATUMS = Map.of(
            "WGS84",
            6326,
            "WGS72",
            6322,
            "NAD83",
            6269,
            "NAD27",
            6267,
            "EUR",
            6230,
            "ED50",
            6230,
            "GDA94",
            6283,
            "NZGD49",
            6272,
            "NZGD2000",
            6167);
    private static final Map<String, Integer> SPHEROIDS = Map.of(
            "WGS84",
            7030,
            "GRS80",
            7019,
            "GRS1980",
            7019,
            "CLARKE1866",
            7008,
            "INT1909",
            7022,
            "INTERNATIONAL1909",
            7022,
            "AIRY",
            7001,
            "BESSEL",
            7004,
            "KRASOVSKY",
            7024);
    private static final List<Parameter> CONIC = List.of(
            Parameter.PARALLEL_1,
            Parameter.PARALLEL_2,
            Parameter.LONGITUDE,
            Parameter.LATITUDE,
            Parameter.EASTING,
            Parameter.NORTHING);
    private static final List<Parameter> TRANSVERSE =
            List.of(Parameter.SCALE, Parameter.LONGITUDE, Parameter.LATITUDE, Parameter.EASTING, Parameter.NORTHING);

    private final Map<String, String> words = new HashMap<>();
    private final List<Double> parameters = new ArrayList<>();

    private ArcInfoReader(String text) {
        for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
            String[] cells = line.replaceFirst("/\\*.*", "").strip().split("\\s+");
            if (cells[0].matches("[-+.\\d]+")) {
                double size = IntStream.range(0, cells.length)
                        .mapToDouble(i -> Math.abs(number(cells[i])) / Math.pow(60, i))
                        .sum();
                parameters.add(cells[0].startsWith("-") ? -size : size);
            } else if (cells.length > 1) {
                words.put(cells[0], cells[1]);
            }
        }
    }

    static Definition read(String text) {
        return new ArcInfoReader(text).definition();
    }

    private Definition definition() {
        String name = word("PROJECTION", "");
        Datum datum = datum();
        double verticalM = word("ZUNITS", "NO").equals("NO") ? 0 : unit(word("ZUNITS", ""));
        if (name.equals("GEOGRAPHIC")) {
            return new Definition(datum.name(), datum, null, unit(word("UNITS", "DD")), verticalM);
        }
        int zone = (int) number(word("ZONE", "0"));
        Conversion conversion = switch (name) {
            case "UTM" -> Conversion.utm(Math.abs(zone), zone < 0);
            case "STATEPLANE" -> statePlane(datum);
            case "ALBERS" -> conversion(Method.ALBERS, CONIC);
            case "LAMBERT" -> conversion(Method.LAMBERT_CONIC, CONIC);
            case "TRANSVERSE" -> conversion(Method.TRANSVERSE_MERCATOR, TRANSVERSE);
            default -> throw Method.unsupported(name + " of Arc/Info");
        };
        double unitM = unit(word("UNITS", "METERS"));
        return new Definition(
                datum.name() + " / " + name + (zone == 0 ? "" : " zone " + zone),
                datum,
                conversion.shifted(number(word("XSHIFT", "0")) * unitM, number(word("YSHIFT", "0")) * unitM),
                unitM,
                verticalM);
    }

    /** EPSG numbers the zones of 1927 from 10000 by their FIPS codes, and those of 1983 thirty further on. */
    private Conversion statePlane(Datum datum) {
        if (!words.containsKey("FIPSZONE")) {
            throw new IllegalArgumentException("its state plane has no Fipszone");
        }
        return Epsg.conversion(10_000 + (int) number(word("FIPSZONE", "")) + (datum.code() == 6267 ? 0 : 30));
    }

    private Conversion conversion(Method method, List<Parameter> order) {
        if (parameters.size() != order.size()) {
            throw new IllegalArgumentException("it has " + parameters.size() + " parameters, not " + order.size());
        }
        return Conversion.of(
                method,
                IntStream.range(0, order.size()).boxed().collect(Collectors.toMap(order::get, parameters::get)));
    }

    private Datum datum() {
        String name = word("DATUM", "Unnamed");
        Integer code = DATUMS.get(name);
        if (code != null) {
            return Epsg.datum(code);
        }
        return Epsg.datums(name).findFirst().orElseGet(() -> {
            Integer spheroid = SPHEROIDS.get(word("SPHEROID", "WGS84"));
            if (spheroid == null) {
                throw new IllegalArgumentException("the spheroid " + word("SPHEROID", "") + " is not known");
            }
            return new Datum(0, name, Epsg.spheroid(spheroid), 0, List.of());
        });
    }

    /** A number is the count of units in a metre. */
    private static double unit(String name) {
        return switch (name) {
            case "METERS", "METER", "DD" -> 1;
            case "FEET" -> 1200 / 3937.0;
            case "DS" -> 1 / 3600.0;
            default -> 1 / number(name);
        };
    }

    private String word(String key, String absent) {
        return words.getOrDefault(key, absent);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("\"" + text + "\" is neither a number nor a known unit", e);
        }
    }
}
