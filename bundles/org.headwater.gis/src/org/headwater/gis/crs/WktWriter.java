package org.headwater.gis.crs;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.headwater.model.Decimals;

/** Writes the horizontal part of a system as well-known text of version 1, which every GIS reads. */
final class WktWriter {
    private static final Set<Method> BY_CENTRE = Set.of(
            Method.ALBERS,
            Method.LAMBERT_AZIMUTHAL,
            Method.AZIMUTHAL_EQUIDISTANT,
            Method.HOTINE,
            Method.HOTINE_CENTRE,
            Method.KROVAK,
            Method.SINUSOIDAL);

    private WktWriter() {}

    /** The code is zero if there is none. */
    static String write(Definition system, int code) {
        Conversion conversion = system.conversion();
        if (conversion == null) {
            return geographic(system.name(), system.datum(), system.unit()) + authority(code) + "]";
        }
        StringBuilder text = new StringBuilder("PROJCS[" + quoted(system.name()) + ","
                + geographic(system.datum().name(), system.datum(), 1) + "]");
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        values.putAll(conversion.parameters());
        String method = conversion.method().text();
        if (conversion.method() == Method.MERCATOR && values.containsKey(Parameter.PARALLEL_1)) {
            method = "Mercator_2SP";
        } else if (conversion.method() == Method.LAMBERT_CONIC
                && conversion.get(Parameter.PARALLEL_1) == conversion.get(Parameter.LATITUDE)
                && conversion.get(Parameter.PARALLEL_2) == conversion.get(Parameter.LATITUDE)) {
            method = "Lambert_Conformal_Conic_1SP";
            values.keySet().removeAll(Set.of(Parameter.PARALLEL_1, Parameter.PARALLEL_2));
            values.putIfAbsent(Parameter.SCALE, 1.0);
        }
        text.append(",PROJECTION[").append(quoted(method)).append(']');
        values.forEach((parameter, value) -> text.append(",PARAMETER[")
                .append(quoted(name(parameter, conversion.method())))
                .append(',')
                .append(Decimals.format(parameter.isLength() ? value / system.unit() : value))
                .append(']'));
        return text + ",UNIT[" + quoted(system.unit() == 1 ? "metre" : "unit") + "," + Decimals.format(system.unit())
                + "]" + authority(code) + "]";
    }

    private static String name(Parameter parameter, Method method) {
        return !BY_CENTRE.contains(method)
                ? parameter.text()
                : switch (parameter) {
                    case LATITUDE -> "latitude_of_center";
                    case LONGITUDE -> "longitude_of_center";
                    default -> parameter.text();
                };
    }

    /** Without its closing bracket. */
    private static String geographic(String name, Datum datum, double unitDeg) {
        boolean listed = datum.code() != 0
                && datum.shifts().equals(Epsg.datum(datum.code()).shifts());
        String shift = listed || datum.shifts().size() != 1
                ? ""
                : datum.shifts().get(0).terms().stream()
                        .map(Decimals::format)
                        .collect(Collectors.joining(",", ",TOWGS84[", "]"));
        return "GEOGCS[" + quoted(name) + ",DATUM[" + quoted(datum.name().replace(' ', '_')) + ",SPHEROID[\"Unnamed\","
                + Decimals.format(datum.spheroid().semiMajorM()) + ","
                + Decimals.format(datum.spheroid().inverseFlattening()) + "]"
                + shift + authority(datum.code()) + "],PRIMEM["
                + quoted(datum.meridianDeg() == 0 ? "Greenwich" : "Unnamed") + ","
                + Decimals.format(datum.meridianDeg()) + "],UNIT[" + quoted(unitDeg == 1 ? "degree" : "unit") + ","
                + Decimals.format(Math.toRadians(unitDeg)) + "]";
    }

    private static String authority(int code) {
        return code == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + code + "\"]";
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
