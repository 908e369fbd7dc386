package org.headwater.gis.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads well-known text of version 1, in GDAL's dialect or Esri's, and of version 2. */
final class WktReader {
    /** Our own keyword, which holds why a file's system cannot be used until the user has had the chance to give another. */
    static final String UNUSABLE = "UNUSABLE";

    private static final String[] GEOGRAPHIC = {
        "GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
    };
    private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
    private static final String[] VERTICAL = {"VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS"};
    private static final String[] UNITS = {"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"};
    private static final double DEGREE = Math.PI / 180;

    private WktReader() {}

    static Definition read(String text) {
        return within(WktNode.parse(text));
    }

    /** The code that the text gives itself, or zero. */
    static int statedCode(String text) {
        return WktNode.parse(text).children().stream()
                .mapToInt(WktNode::epsgCode)
                .findFirst()
                .orElse(0);
    }

    private static Definition within(WktNode parent) {
        if (parent.find(UNUSABLE).isPresent()) {
            throw new IllegalArgumentException(parent.get(UNUSABLE).text(0));
        }
        Definition flat = parent.find(PROJECTED)
                .map(WktReader::projected)
                .or(() -> parent.find(GEOGRAPHIC).map(WktReader::geographic))
                .or(() -> parent.find("COMPD_CS", "COMPOUNDCRS").map(WktReader::within))
                .or(() -> parent.find("BOUNDCRS").map(WktReader::bound))
                .orElseThrow(() ->
                        new IllegalArgumentException("it is no code or text of a geographic or projected system"));
        return Stream.of(
                        Stream.of(parent),
                        parent.all(PROJECTED),
                        parent.all("BOUNDCRS").map(node -> node.get("SOURCECRS")))
                .flatMap(nodes -> nodes)
                .flatMap(node -> node.all(VERTICAL))
                .findFirst()
                .map(vertical -> flat.withVerticalUnit(verticalUnitM(vertical)))
                .orElse(flat);
    }

    private static double verticalUnitM(WktNode vertical) {
        boolean down = vertical.all("AXIS").anyMatch(axis -> axis.text(1).equalsIgnoreCase("down"))
                || vertical.all("PARAMETER")
                        .anyMatch(node -> node.text(0).equalsIgnoreCase("Direction") && node.number(1) < 0);
        return (down ? -1 : 1) * unit(vertical, 1);
    }

    /** In metres or radians, from the node or its first axis. */
    private static double unit(WktNode node, double absent) {
        return node.find(UNITS)
                .or(() -> node.find("AXIS").flatMap(axis -> axis.find(UNITS)))
                .map(unit -> unit.number(1))
                .orElse(absent);
    }

    private static double angleUnitDeg(WktNode node, double absentDeg) {
        double degrees = unit(node, absentDeg * DEGREE) / DEGREE;
        return Math.abs(degrees - 1) < 1e-7 ? 1 : degrees;
    }

    private static Definition bound(WktNode node) {
        Definition source = within(node.get("SOURCECRS"));
        WktNode shift = node.get("ABRIDGEDTRANSFORMATION");
        String method = Names.key(shift.get("METHOD").text(0));
        if (!method.matches("(geocentrictranslation|positionvector|coordinateframe).*")) {
            if (source.datum().code() != 0) {
                return source;
            }
            throw new IllegalArgumentException(
                    "its datum shift by " + shift.get("METHOD").text(0) + " is not supported");
        }
        List<Double> terms = new ArrayList<>();
        for (WktNode parameter : shift.all("PARAMETER").toList()) {
            double value = parameter.number(1);
            terms.add(
                    terms.size() == 6
                            ? (value - 1) * 1e6
                            : terms.size() > 2 && method.startsWith("coordinateframe") ? -value : value);
        }
        return new Definition(
                source.name(),
                source.datum().withShift(terms),
                source.conversion(),
                source.unit(),
                source.verticalUnitM());
    }

    private static Definition geographic(WktNode node) {
        if (node.find("DERIVINGCONVERSION").isPresent()) {
            throw Method.unsupported(
                    node.get("DERIVINGCONVERSION").get("METHOD").text(0));
        }
        if (node.all("CS").anyMatch(axes -> axes.text(0).equalsIgnoreCase("Cartesian"))) {
            throw new IllegalArgumentException("it is geocentric, not geographic or projected");
        }
        return new Definition(node.text(0), datum(node), null, angleUnitDeg(node, 1), 0);
    }

    private static Datum datum(WktNode system) {
        WktNode node = system.get("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
        WktNode shape = node.get("SPHEROID", "ELLIPSOID");
        Spheroid spheroid = new Spheroid(shape.number(1) * unit(shape, 1), shape.number(2));
        double meridianDeg = system.find("PRIMEM", "PRIMEMERIDIAN")
                .map(WktReader::meridianDeg)
                .orElse(0.0);
        Datum datum = Stream.concat(
                        IntStream.of(node.epsgCode()).filter(Epsg::isDatum).mapToObj(Epsg::datum),
                        Stream.of(node.text(0), system.text(0).replaceFirst("^GCS_", ""))
                                .flatMap(Epsg::datums))
                .filter(known -> known.spheroid().matches(spheroid))
                .min(Comparator.comparing(known -> Math.abs(known.meridianDeg() - meridianDeg) > 1e-6))
                .orElseGet(() -> new Datum(0, node.text(0), spheroid, 0, List.of()))
                .withMeridian(meridianDeg);
        return node.find("TOWGS84")
                .map(shift -> datum.withShift(IntStream.range(0, shift.values().size())
                        .mapToObj(shift::number)
                        .toList()))
                .orElse(datum);
    }

    /** Paris is given in grads by some writers and in degrees by others, with nothing to tell them apart. */
    private static double meridianDeg(WktNode meridian) {
        return meridian.text(0).equalsIgnoreCase("Paris")
                ? Epsg.meridianDeg(8903)
                : meridian.number(1) * angleUnitDeg(meridian, 1);
    }

    private static Definition projected(WktNode node) {
        Definition base = geographic(node.get(GEOGRAPHIC));
        WktNode holder = node.find("CONVERSION").orElse(node);
        String name = holder.get("PROJECTION", "METHOD").text(0);
        // Version 1 has no name for the web's Mercator, so GDAL adds PROJ's parameters.
        boolean web =
                node.all("EXTENSION").anyMatch(extension -> extension.text(1).matches(".*=merc .*\\+b=6378137.*"));
        Method method = web ? Method.WEB_MERCATOR : Method.named(name);
        double unitM = unit(node, 1);
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (WktNode each : holder.all("PARAMETER").toList()) {
            if (!isImplied(each, method, base.datum().spheroid())) {
                Parameter parameter = Parameter.named(each.text(0));
                values.put(
                        parameter,
                        each.number(1)
                                * (parameter.isAngle()
                                        ? angleUnitDeg(each, base.unit())
                                        : unit(each, parameter.isLength() ? unitM : 1)));
            }
        }
        if (name.equalsIgnoreCase("Behrmann")) {
            values.put(Parameter.PARALLEL_1, 30.0);
        }
        checkAxes(node, method, name, values);
        return new Definition(node.text(0), base.datum(), Conversion.of(method, values), unitM, 0);
    }

    /** Parameters that only repeat what the projection does anyway. */
    private static boolean isImplied(WktNode parameter, Method method, Spheroid spheroid) {
        double value = parameter.number(1);
        return switch (Names.key(parameter.text(0))) {
            case "auxiliaryspheretype" -> value == 0;
            case "semimajor" -> Math.abs(value - spheroid.semiMajorM()) < 0.01;
            case "semiminor" -> Math.abs(value - spheroid.semiMajorM() * (1 - spheroid.flattening())) < 0.01;
            case "xscale" -> method == Method.KROVAK && value == -1;
            case "yscale" -> method == Method.KROVAK && value == 1;
            default -> false;
        };
    }

    private static void checkAxes(WktNode node, Method method, String name, Map<Parameter, Double> values) {
        boolean west = node.all("AXIS").anyMatch(axis -> axis.text(1).equalsIgnoreCase("west"));
        if (west && method != Method.SOUTH_ORIENTATED) {
            throw Method.unsupported(name + " with an axis to the west");
        }
        if (method == Method.KROVAK) {
            values.remove(Parameter.GRID_ANGLE);
        }
    }
}
