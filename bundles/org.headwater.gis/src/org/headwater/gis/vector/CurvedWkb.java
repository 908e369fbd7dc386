package org.headwater.gis.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Well-known binary with the curves and surfaces of ISO 13249-3, which JTS lacks. Arcs become short chords. */
final class CurvedWkb {
    /** A chord of 1° strays from its arc by 0.004 % of the radius. */
    private static final double CHORD_RADIANS = Math.toRadians(1);

    private static final int MOST_LEVELS = 32;

    /** In the order of their codes. */
    private enum Type {
        GEOMETRY,
        POINT,
        LINE_STRING,
        POLYGON,
        MULTI_POINT,
        MULTI_LINE_STRING,
        MULTI_POLYGON,
        COLLECTION,
        CIRCULAR_STRING,
        COMPOUND_CURVE,
        CURVE_POLYGON,
        MULTI_CURVE,
        MULTI_SURFACE,
        CURVE,
        SURFACE,
        POLYHEDRAL_SURFACE,
        TIN,
        TRIANGLE
    }

    private record Header(Type type, int dimensions) {}

    private final ByteBuffer bytes;

    private CurvedWkb(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    static Geometry read(byte[] bytes) throws ParseException {
        return new CurvedWkb(bytes).header().type().compareTo(Type.COLLECTION) < 0
                ? new WKBReader(Shapes.FACTORY).read(bytes)
                : new CurvedWkb(bytes).geometry(0);
    }

    /** Heights and measures are marked by thousands, or by the two highest bits. */
    private Header header() {
        int word = bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        int code = word & 0xFFFF;
        if (code % 1000 >= Type.values().length) {
            throw new IllegalArgumentException("no geometry has the type " + code);
        }
        return new Header(Type.values()[code % 1000], 2 + Integer.bitCount(code / 1000 | word >>> 30));
    }

    private Geometry geometry(int level) {
        if (level > MOST_LEVELS) {
            throw new IllegalArgumentException("a geometry is nested more than " + MOST_LEVELS + " deep");
        }
        Header header = header();
        int dimensions = header.dimensions();
        return switch (header.type()) {
            case POINT -> {
                Coordinate point = point(dimensions);
                yield Double.isNaN(point.x) ? Shapes.FACTORY.createPoint() : Shapes.FACTORY.createPoint(point);
            }
            case LINE_STRING -> Shapes.FACTORY.createLineString(points(dimensions));
            case CIRCULAR_STRING -> Shapes.FACTORY.createLineString(arcs(points(dimensions)));
            case COMPOUND_CURVE -> {
                CoordinateList joined = new CoordinateList();
                counted(() -> geometry(level + 1)).forEach(part -> joined.add(part.getCoordinates(), false));
                yield Shapes.FACTORY.createLineString(joined.toCoordinateArray());
            }
            case POLYGON, TRIANGLE -> Shapes.polygon(counted(() -> points(dimensions)));
            case CURVE_POLYGON ->
                Shapes.polygon(counted(() -> geometry(level + 1).getCoordinates()));
            case POLYHEDRAL_SURFACE, TIN -> Shapes.footprint(counted(() -> geometry(level + 1)));
            default -> Shapes.collect(counted(() -> geometry(level + 1)));
        };
    }

    private <T> List<T> counted(Supplier<T> next) {
        List<T> items = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            items.add(next.get());
        }
        return items;
    }

    private Coordinate[] points(int dimensions) {
        return counted(() -> point(dimensions)).toArray(Coordinate[]::new);
    }

    private Coordinate point(int dimensions) {
        Coordinate point = new Coordinate(bytes.getDouble(), bytes.getDouble());
        bytes.position(bytes.position() + (dimensions - 2) * Double.BYTES);
        return point;
    }

    /** Each arc has a start, a point on the way, and an end that starts the next. */
    private static Coordinate[] arcs(Coordinate[] points) {
        CoordinateList line = new CoordinateList();
        for (int i = 0; i + 2 < points.length; i += 2) {
            Coordinate start = points[i];
            Coordinate via = points[i + 1];
            Coordinate end = points[i + 2];
            boolean circle = start.equals2D(end);
            line.add(start, false);
            // The centre of a nearly straight arc is lost in rounding.
            if (circle || Triangle.area(start, via, end) > 1e-9 * start.distance(end) * start.distance(end)) {
                Coordinate centre = circle ? LineSegment.midPoint(start, via) : Triangle.circumcentre(start, via, end);
                int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, via, end);
                addChords(line, centre, start, via, turn);
                addChords(line, centre, via, end, turn);
            }
            line.add(end, false);
        }
        return line.toCoordinateArray();
    }

    /** @param turn 1 for anticlockwise, or -1 */
    private static void addChords(CoordinateList line, Coordinate centre, Coordinate from, Coordinate to, int turn) {
        double first = Angle.angle(centre, from);
        double sweep = Angle.normalizePositive(turn * (Angle.angle(centre, to) - first));
        double radius = centre.distance(from);
        int chords = (int) Math.ceil(sweep / CHORD_RADIANS);
        for (int i = 1; i < chords; i++) {
            double angle = first + turn * sweep * i / chords;
            line.add(new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)), false);
        }
        line.add(to, false);
    }
}
