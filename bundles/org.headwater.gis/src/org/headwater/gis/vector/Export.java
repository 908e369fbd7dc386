package org.headwater.gis.vector;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.headwater.study.result.Column;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** One layer of a result with its table's columns, ready to be written. */
public record Export(String name, String theme, Layer.Kind kind, List<Column> columns, List<Item> items) {
    /** A geometry and its row of the columns. */
    public record Item(Geometry geometry, int row) {}

    public static Export of(Layer.Shapes layer, Table table, UnaryOperator<double[]> transform) {
        List<Item> items = layer.shapes().stream()
                .map(shape -> new Item(
                        Shapes.geometry(
                                layer.kind(),
                                shape.parts().stream().map(transform).toList()),
                        shape.row()))
                .toList();
        return new Export(
                layer.key(),
                layer.theme(),
                layer.kind(),
                table.columns().stream()
                        .filter(column -> !(column instanceof Column.Time))
                        .toList(),
                items);
    }

    /** A double, a string, or null for an empty cell. */
    static @Nullable Object value(Column column, int row) {
        if (column instanceof Column.Numeric numeric) {
            return Double.isFinite(numeric.values()[row]) ? numeric.values()[row] : null;
        }
        return ((Column.Text) column).values().get(row);
    }

    /** To seven decimals, which is a centimetre in degrees. By hand, as there may be a million of them. */
    static String number(double value) {
        return append(value, new StringBuilder()).toString();
    }

    static StringBuilder position(Coordinate point, StringBuilder text) {
        return append(point.y, append(point.x, text).append(','));
    }

    /** The rings of a polygon, or the parts of a collection. */
    static List<Geometry> members(Geometry geometry) {
        if (geometry instanceof Polygon polygon) {
            return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                    .<Geometry>mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                    .toList();
        }
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .toList();
    }

    private static StringBuilder append(double value, StringBuilder text) {
        if (Math.abs(value) > 1e11) {
            return text.append(value);
        }
        long scaled = Math.round(Math.abs(value) * 1e7);
        text.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / 10_000_000);
        int point = text.length();
        text.append(10_000_000 + scaled % 10_000_000).setCharAt(point, '.');
        while (text.length() > point + 2 && text.charAt(text.length() - 1) == '0') {
            text.setLength(text.length() - 1);
        }
        return text;
    }
}
