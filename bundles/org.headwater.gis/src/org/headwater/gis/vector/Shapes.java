package org.headwater.gis.vector;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.study.result.Layer;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Between JTS geometries and the plain arrays of a result's layers. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    public static Layer.Kind kind(Geometry geometry) {
        return Layer.Kind.values()[Math.max(0, geometry.getDimension())];
    }

    /** Outer rings run anticlockwise, and their holes follow them. */
    public static List<double[]> parts(Geometry geometry) {
        if (geometry instanceof Polygon polygon) {
            return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                    .mapToObj(i -> {
                        LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
                        return flat((Orientation.isCCWArea(ring.getCoordinates()) == (i == 0) ? ring : ring.reverse())
                                .getCoordinates());
                    })
                    .toList();
        }
        return geometry instanceof GeometryCollection
                ? IntStream.range(0, geometry.getNumGeometries())
                        .mapToObj(geometry::getGeometryN)
                        .flatMap(part -> parts(part).stream())
                        .toList()
                : List.of(flat(geometry.getCoordinates()));
    }

    /** Always of the "multi" kind, so that a layer has one type. */
    public static Geometry geometry(Layer.Kind kind, List<double[]> parts) {
        return switch (kind) {
            case POINTS ->
                FACTORY.createMultiPointFromCoords(parts.stream()
                        .flatMap(part -> Arrays.stream(points(part)))
                        .toArray(Coordinate[]::new));
            case LINES ->
                FACTORY.createMultiLineString(parts.stream()
                        .map(part -> FACTORY.createLineString(points(part)))
                        .toArray(LineString[]::new));
            case AREAS -> polygons(parts, true);
        };
    }

    /** Rings in any order. Each hole goes to the smallest outer ring around it. */
    public static MultiPolygon polygons(List<double[]> rings, boolean outerRunsAnticlockwise) {
        Map<Boolean, List<LinearRing>> byRole = rings.stream()
                .filter(ring -> ring.length >= 8)
                .map(ring -> ring(points(ring)))
                .collect(Collectors.partitioningBy(
                        ring -> Orientation.isCCWArea(ring.getCoordinates()) == outerRunsAnticlockwise));
        List<LinearRing> outers = new ArrayList<>(requireNonNull(byRole.get(true)));
        outers.sort(
                Comparator.comparingDouble(ring -> ring.getEnvelopeInternal().getArea()));
        Map<LinearRing, List<LinearRing>> holes = new IdentityHashMap<>();
        for (LinearRing hole : requireNonNull(byRole.get(false))) {
            Coordinate onEdge = LineSegment.midPoint(hole.getCoordinateN(0), hole.getCoordinateN(1));
            outers.stream()
                    .filter(outer -> outer.getEnvelopeInternal().contains(hole.getEnvelopeInternal())
                            && org.locationtech.jts.algorithm.PointLocation.isInRing(onEdge, outer.getCoordinates()))
                    .findFirst()
                    .ifPresentOrElse(
                            outer -> holes.computeIfAbsent(outer, key -> new ArrayList<>())
                                    .add(hole),
                            () -> outers.add(hole));
        }
        return FACTORY.createMultiPolygon(outers.stream()
                .map(outer -> FACTORY.createPolygon(
                        outer, holes.getOrDefault(outer, List.of()).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    /** The outer ring first. A ring that is left open is closed. */
    static Polygon polygon(List<Coordinate[]> rings) {
        LinearRing[] closed =
                rings.stream().filter(ring -> ring.length > 0).map(Shapes::ring).toArray(LinearRing[]::new);
        return closed.length == 0
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
    }

    private static LinearRing ring(Coordinate[] points) {
        if (CoordinateArrays.isRing(points)) {
            return FACTORY.createLinearRing(points);
        }
        Coordinate[] closed = Arrays.copyOf(points, points.length + 1);
        closed[points.length] = points[0].copy();
        return FACTORY.createLinearRing(closed);
    }

    /** As one geometry, without empty parts or collections within collections. */
    static Geometry collect(List<? extends Geometry> parts) {
        return FACTORY.buildGeometry(parts.stream().flatMap(Shapes::simpleParts).toList());
    }

    private static Stream<Geometry> simpleParts(Geometry geometry) {
        return geometry instanceof GeometryCollection
                ? IntStream.range(0, geometry.getNumGeometries())
                        .mapToObj(geometry::getGeometryN)
                        .flatMap(Shapes::simpleParts)
                : Stream.of(geometry).filter(part -> !part.isEmpty());
    }

    /** The ground under the faces of a solid, whose roof and floor overlap. Walls alone give lines. */
    static Geometry footprint(List<? extends Geometry> faces) {
        List<Geometry> areas = faces.stream()
                .map(GeometryFixer::fix)
                .filter(face -> face.getArea() > 0)
                .toList();
        return areas.isEmpty()
                ? collect(faces.stream().map(Geometry::getBoundary).toList())
                : OverlayNGRobust.union(areas);
    }

    /** A layer with no table, for what only surrounds a result. */
    public static Layer.Shapes backdrop(String key, String title, String theme, List<Geometry> geometries) {
        Layer.Kind kind = geometries.isEmpty() ? Layer.Kind.AREAS : kind(geometries.get(0));
        return new Layer.Shapes(
                key,
                title,
                kind,
                theme,
                "",
                true,
                geometries.stream()
                        .map(geometry -> new Layer.Shape(0, parts(geometry)))
                        .toList());
    }

    public static double[] flat(Coordinate[] points) {
        double[] xy = new double[2 * points.length];
        Arrays.setAll(xy, i -> i % 2 == 0 ? points[i / 2].x : points[i / 2].y);
        return xy;
    }

    public static Coordinate[] points(double[] xy) {
        Coordinate[] points = new Coordinate[xy.length / 2];
        Arrays.setAll(points, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
        return points;
    }
}
