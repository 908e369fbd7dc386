package org.headwater.gis.crs;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryTransformer;

/** An edge that is straight in one reference system is curved in another, so long ones are divided before they move. */
public final class Edges extends GeometryTransformer {
    /** Each is about a kilometre or less, over which a projection bends a line by a few centimetres. */
    private static final double LONGEST_DEG = 0.01;

    private static final double LONGEST_PROJECTED = 1000;
    /** Bounds the work that wild coordinates can cause. */
    private static final int MOST_PIECES = 4000;

    private final boolean geographic;

    private Edges(boolean geographic) {
        this.geographic = geographic;
    }

    /** The same shape, still in its own system, with the points that it needs to keep its course in the other. */
    public static Geometry divided(Geometry shape, Crs from, Crs to) {
        boolean straight =
                from.equals(to) || !from.isKnown() || !to.isKnown() || (from.isGeographic() && to.isGeographic());
        return straight || shape.getDimension() == 0 || shape.isEmpty()
                ? shape
                : new Edges(from.isGeographic()).transform(shape);
    }

    @Override
    protected CoordinateSequence transformCoordinates(CoordinateSequence points, Geometry parent) {
        List<Coordinate> divided = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            if (i > 0) {
                addBetween(points.getCoordinate(i - 1), points.getCoordinate(i), divided);
            }
            divided.add(points.getCoordinate(i));
        }
        return createCoordinateSequence(divided.toArray(Coordinate[]::new));
    }

    private void addBetween(Coordinate from, Coordinate to, List<Coordinate> divided) {
        // An edge from 179 to -179 crosses the 180th meridian, but one from -180 to 180 goes round the earth.
        double east =
                geographic && Math.abs(to.x - from.x) < 360 ? Math.IEEEremainder(to.x - from.x, 360) : to.x - from.x;
        double north = to.y - from.y;
        double pieces = Math.min(
                MOST_PIECES,
                Math.ceil(Math.max(Math.abs(east), Math.abs(north)) / (geographic ? LONGEST_DEG : LONGEST_PROJECTED)));
        for (int piece = 1; piece < pieces; piece++) {
            divided.add(new Coordinate(from.x + east * piece / pieces, from.y + north * piece / pieces));
        }
    }
}
