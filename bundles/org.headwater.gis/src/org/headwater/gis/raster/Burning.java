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
import org.headwater.terrain.steps.Patch;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** Finds the cells that a geometry covers. */
public final class Burning {
    /** Is told of one cell. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int column, int row);
    }

    private Burning() {}

    /** The cells whose centres lie inside its polygons, and those that its lines and points pass through. */
    public static BitSet cells(Frame frame, List<Geometry> geometries) {
        BitSet cells = new BitSet();
        geometries.forEach(geometry -> visit(frame, geometry, cells::set));
        return cells;
    }

    /** A cell may be visited twice. */
    public static void visit(Frame frame, Geometry geometry, IntConsumer cell) {
        visit(frame, frame.patch(), geometry, (column, row) -> cell.accept(row * frame.columns() + column));
    }

    /** Those of a part of the grid, which are the same however the grid is parted. */
    public static void visit(Frame frame, Patch part, Geometry geometry, Visitor cell) {
        Envelope extent = frame.coarsened(part.grown(1), 1).extent();
        if (geometry instanceof GeometryCollection parts) {
            IntStream.range(0, parts.getNumGeometries()).forEach(i -> visit(frame, part, parts.getGeometryN(i), cell));
        } else if (geometry.getEnvelopeInternal().intersects(extent)) {
            if (geometry instanceof Polygon polygon) {
                fill(frame, part, polygon, cell);
            } else {
                trace(frame, part, geometry.getCoordinates(), cell);
            }
        }
    }

    private static void fill(Frame frame, Patch part, Polygon polygon, Visitor cell) {
        Map<Integer, List<Double>> crossings = new TreeMap<>();
        for (double[] ring : Shapes.parts(polygon)) {
            for (int i = 2; i < ring.length; i += 2) {
                double from = frame.row(ring[i - 1]) - 0.5;
                double to = frame.row(ring[i + 1]) - 0.5;
                for (int row = (int) Math.max(part.row(), Math.ceil(Math.min(from, to)));
                        row < Math.min(part.endRow(), Math.max(from, to));
                        row++) {
                    double x = ring[i - 2] + (ring[i] - ring[i - 2]) * (row - from) / (to - from);
                    crossings.computeIfAbsent(row, key -> new ArrayList<>()).add(frame.column(x) - 0.5);
                }
            }
        }
        crossings.forEach((row, columns) -> {
            Collections.sort(columns);
            for (int i = 1; i < columns.size(); i += 2) {
                for (int column = (int) Math.max(part.column(), Math.ceil(columns.get(i - 1)));
                        column < Math.min(part.endColumn(), columns.get(i));
                        column++) {
                    cell.visit(column, row);
                }
            }
        });
    }

    private static void trace(Frame frame, Patch part, Coordinate[] points, Visitor cell) {
        Envelope extent = frame.coarsened(part.grown(1), 1).extent();
        for (int i = 0; i < points.length; i++) {
            Coordinate from = points[Math.max(0, i - 1)];
            Coordinate to = points[i];
            double cells = Math.abs(to.x - from.x) / frame.cellWidth() + Math.abs(to.y - from.y) / frame.cellHeight();
            int steps = new Envelope(from, to).intersects(extent) ? (int) Math.min(1e7, Math.ceil(2 * cells) + 1) : -1;
            for (int step = 0; step <= steps; step++) {
                int column = (int) Math.floor(frame.column(from.x + (to.x - from.x) * step / steps));
                int row = (int) Math.floor(frame.row(from.y + (to.y - from.y) * step / steps));
                if (part.contains(column, row)) {
                    cell.visit(column, row);
                }
            }
        }
    }
}
