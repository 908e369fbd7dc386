package org.headwater.gis.raster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.headwater.gis.vector.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** Finds the cells that a geometry covers. */
public final class Burning {
    private Burning() {}

    /** The cells whose centres lie inside its polygons, and those that its lines and points pass through. */
    public static BitSet cells(Frame frame, List<Geometry> geometries) {
        BitSet cells = new BitSet();
        geometries.forEach(geometry -> visit(frame, geometry, cells::set));
        return cells;
    }

    /** A cell may be visited twice. */
    public static void visit(Frame frame, Geometry geometry, IntConsumer cell) {
        if (geometry instanceof GeometryCollection parts) {
            IntStream.range(0, parts.getNumGeometries()).forEach(i -> visit(frame, parts.getGeometryN(i), cell));
        } else if (geometry.getEnvelopeInternal().intersects(frame.extent())) {
            if (geometry instanceof Polygon polygon) {
                fill(frame, polygon, cell);
            } else {
                trace(frame, geometry.getCoordinates(), cell);
            }
        }
    }

    private static void fill(Frame frame, Polygon polygon, IntConsumer cell) {
        Map<Integer, List<Double>> crossings = new TreeMap<>();
        for (double[] ring : Shapes.parts(polygon)) {
            for (int i = 2; i < ring.length; i += 2) {
                double from = frame.row(ring[i - 1]) - 0.5;
                double to = frame.row(ring[i + 1]) - 0.5;
                for (int row = (int) Math.max(0, Math.ceil(Math.min(from, to)));
                        row < Math.min(frame.rows(), Math.max(from, to));
                        row++) {
                    double x = ring[i - 2] + (ring[i] - ring[i - 2]) * (row - from) / (to - from);
                    crossings.computeIfAbsent(row, key -> new ArrayList<>()).add(frame.column(x) - 0.5);
                }
            }
        }
        crossings.forEach((row, columns) -> {
            Collections.sort(columns);
            for (int i = 1; i < columns.size(); i += 2) {
                for (int column = (int) Math.max(0, Math.ceil(columns.get(i - 1)));
                        column < Math.min(frame.columns(), columns.get(i));
                        column++) {
                    cell.accept(row * frame.columns() + column);
                }
            }
        });
    }

    private static void trace(Frame frame, Coordinate[] points, IntConsumer cell) {
        for (int i = 0; i < points.length; i++) {
            Coordinate from = points[Math.max(0, i - 1)];
            Coordinate to = points[i];
            double cells = Math.abs(to.x - from.x) / frame.cellWidth() + Math.abs(to.y - from.y) / frame.cellHeight();
            int steps = new Envelope(from, to).intersects(frame.extent())
                    ? (int) Math.min(1e7, Math.ceil(2 * cells) + 1)
                    : -1;
            for (int step = 0; step <= steps; step++) {
                int found =
                        frame.cellAt(from.x + (to.x - from.x) * step / steps, from.y + (to.y - from.y) * step / steps);
                if (found >= 0) {
                    cell.accept(found);
                }
            }
        }
    }
}
