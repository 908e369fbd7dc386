package org.headwater.gis.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.headwater.model.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Where a placemark lies. Altitudes are passed over. */
final class KmlGeometry {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private final Path file;
    private final List<Geometry> parts = new ArrayList<>();

    private KmlGeometry(Path file) {
        this.file = file;
    }

    /** Empty if it has no geometry. */
    static Geometry of(Path file, KmlElement placemark) throws InputException {
        KmlGeometry geometry = new KmlGeometry(file);
        geometry.addChildren(placemark);
        return Shapes.collect(geometry.parts);
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    private void addChildren(KmlElement parent) throws InputException {
        for (KmlElement element : parent.children()) {
            switch (element.tag()) {
                case "MultiGeometry", "MultiTrack", "GeometryCollection" -> addChildren(element);
                case "Point", "LineString" -> addLine(coordinates(element));
                case "LinearRing" -> parts.add(Shapes.FACTORY.createPolygon(ring(element)));
                case "Polygon" -> addPolygon(element);
                case "Track" ->
                    addLine(positions(
                            element,
                            element.all("coord")
                                    .map(each -> SPACES.matcher(each.text()).replaceAll(","))
                                    .collect(Collectors.joining(" "))));
                case "Model" -> addLocations(element);
                default -> {
                    // It is no geometry.
                }
            }
        }
    }

    private void addLocations(KmlElement model) throws InputException {
        for (KmlElement place : model.all("Location").toList()) {
            addLine(positions(place, text(place, "longitude") + "," + text(place, "latitude")));
        }
    }

    private void addLine(Coordinate[] points) {
        parts.add(
                points.length == 1
                        ? Shapes.FACTORY.createPoint(points[0])
                        : Shapes.FACTORY.createLineString(unwrapped(points)));
    }

    private void addPolygon(KmlElement polygon) throws InputException {
        List<LinearRing> outers = rings(polygon, "outerBoundaryIs");
        List<LinearRing> holes = rings(polygon, "innerBoundaryIs");
        if (outers.size() != 1) {
            if (text(polygon, "coordinates").isEmpty()) {
                return;
            }
            throw new InputException(file, "line " + polygon.line(), "a polygon needs one ring in <outerBoundaryIs>");
        }
        double middle = outers.get(0).getEnvelopeInternal().centre().x;
        for (LinearRing hole : holes) {
            // The outer ring may have been carried over the 180th meridian.
            double shift = 360 * Math.rint((middle - hole.getCoordinate().x) / 360);
            Arrays.stream(hole.getCoordinates()).forEach(point -> point.x += shift);
            hole.geometryChanged();
        }
        parts.add(Shapes.FACTORY.createPolygon(outers.get(0), holes.toArray(LinearRing[]::new)));
    }

    private List<LinearRing> rings(KmlElement polygon, String boundary) throws InputException {
        List<LinearRing> rings = new ArrayList<>();
        for (KmlElement ring :
                polygon.all(boundary).flatMap(each -> each.all("LinearRing")).toList()) {
            rings.add(ring(ring));
        }
        rings.removeIf(LinearRing::isEmpty);
        return rings;
    }

    private LinearRing ring(KmlElement element) throws InputException {
        CoordinateList points = new CoordinateList(coordinates(element));
        points.closeRing();
        if (points.size() == 1 || points.size() == 2) {
            throw new InputException(file, "line " + element.line(), "a ring needs at least three corners");
        }
        Coordinate[] ring = unwrapped(points.toCoordinateArray());
        // A ring around a pole does not close once it is unwrapped.
        boolean closes = ring.length > 0 && Math.abs(ring[0].x - ring[ring.length - 1].x) < 180;
        return Shapes.FACTORY.createLinearRing(closes ? ring : points.toCoordinateArray());
    }

    /** An edge takes the short way over the 180th meridian, as on a globe, unless it spans the whole world. */
    private static Coordinate[] unwrapped(Coordinate[] points) {
        Coordinate[] unwrapped = new Coordinate[points.length];
        double shift = 0;
        for (int i = 0; i < points.length; i++) {
            double step = i == 0 ? 0 : points[i].x - points[i - 1].x;
            shift -= Math.abs(step) > 180 && Math.abs(step) < 360 ? Math.copySign(360, step) : 0;
            unwrapped[i] = new Coordinate(points[i].x + shift, points[i].y);
        }
        return unwrapped;
    }

    private Coordinate[] coordinates(KmlElement geometry) throws InputException {
        return positions(geometry, text(geometry, "coordinates"));
    }

    private Coordinate[] positions(KmlElement element, String text) throws InputException {
        List<Coordinate> points = new ArrayList<>();
        String tuples = SPACES.matcher(text)
                .replaceAll(" ")
                .replace(", ", ",")
                .replace(" ,", ",")
                .strip();
        for (String tuple : tuples.isEmpty() ? new String[0] : tuples.split(" ")) {
            String[] numbers = tuple.split(",");
            if (numbers.length < 2
                    || numbers.length > 3
                    || !Arrays.stream(numbers).allMatch(KmlGeometry::isNumber)
                    || Math.abs(Double.parseDouble(numbers[0])) > 360
                    || Math.abs(Double.parseDouble(numbers[1])) > 90) {
                throw new InputException(
                        file,
                        "line " + element.line(),
                        "\"" + tuple.substring(0, Math.min(60, tuple.length()))
                                + "\" is not a longitude and a latitude in degrees, in that order");
            }
            points.add(new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1])));
        }
        return points.toArray(Coordinate[]::new);
    }

    private static String text(KmlElement element, String tag) {
        return element.all(tag)
                .map(KmlElement::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
