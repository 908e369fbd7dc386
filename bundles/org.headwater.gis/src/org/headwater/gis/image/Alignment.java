package org.headwater.gis.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.Resampling;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.site.ControlPoint;
import org.headwater.model.site.MapImage;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * How a decoded map's land agrees with a terrain's.
 *
 * @param difference 1 where only the map has land, −1 where only the terrain has
 * @param east the shift of the map, in cells, that leaves the fewest that differ; likewise south
 */
public record Alignment(
        Frame frame, float[] difference, int landCells, int differing, int east, int south, int differingShifted) {
    private static final int REACH_CELLS = 40;

    public static Alignment of(Raster map, Raster terrain) {
        Frame frame = map.frame();
        int side = Blocks.side(
                frame.cellHeightsM()[frame.rows() / 2],
                terrain.frame().cellHeightsM()[terrain.frame().rows() / 2]);
        float[] heights = Resampling.onto(frame, side > 1 ? Blocks.means(terrain, side) : terrain, false, row -> {});
        float[] difference = new float[heights.length];
        IntPredicate isLand = cell -> map.values()[cell] > 0;
        for (int cell = 0; cell < heights.length; cell++) {
            difference[cell] = isLand.test(cell) == heights[cell] > 0 ? Float.NaN : isLand.test(cell) ? 1 : -1;
        }
        int[] land = IntStream.range(0, heights.length).filter(isLand).toArray();
        int terrainLand = (int) IntStream.range(0, heights.length)
                .filter(cell -> heights[cell] > 0)
                .count();
        IntBinaryOperator differing = (east, south) -> land.length
                + terrainLand
                - 2
                        * (int) Arrays.stream(land)
                                .filter(cell -> {
                                    int column = cell % frame.columns() + east;
                                    int moved = cell + south * frame.columns() + east;
                                    return column >= 0
                                            && column < frame.columns()
                                            && moved >= 0
                                            && moved < heights.length
                                            && heights[moved] > 0;
                                })
                                .count();
        int[] best = {0, 0, differing.applyAsInt(0, 0)};
        for (int stride = 8; stride > 0; stride /= 2) {
            int[] centre = best;
            int reach = stride == 8 ? REACH_CELLS / 8 : 2;
            for (int step = 0; step < (2 * reach + 1) * (2 * reach + 1); step++) {
                int east = centre[0] + stride * (step % (2 * reach + 1) - reach);
                int south = centre[1] + stride * (step / (2 * reach + 1) - reach);
                int count = differing.applyAsInt(east, south);
                best = count < best[2] ? new int[] {east, south, count} : best;
            }
        }
        return new Alignment(frame, difference, terrainLand, differing.applyAsInt(0, 0), best[0], best[1], best[2]);
    }

    /** The decoded map, under the cells that differ. */
    public static MapView view(Raster map, @Nullable Alignment alignment) {
        Frame frame = map.frame();
        List<Layer> layers = new ArrayList<>(
                List.of(frame.layer("decoded", "Decoded", map.unit(), Layer.Shading.LINEAR, map.values())));
        if (alignment != null) {
            layers.add(alignment.cells(1, "Land on the map alone", "unserved"));
            layers.add(alignment.cells(-1, "Land in the terrain alone", "operation"));
        }
        return frame.map("The decoded map", layers, null);
    }

    private Layer cells(int sign, String title, String theme) {
        List<Geometry> runs = new ArrayList<>();
        for (int cell = 0; cell < difference.length; cell++) {
            int first = cell;
            while (difference[cell] == sign && (cell + 1) % frame.columns() != 0 && difference[cell + 1] == sign) {
                cell++;
            }
            if (difference[first] == sign) {
                runs.add(Shapes.FACTORY.toGeometry(new Envelope(
                        frame.x(first % frame.columns()),
                        frame.x(cell % frame.columns() + 1),
                        frame.y(cell / frame.columns()),
                        frame.y(cell / frame.columns() + 1))));
            }
        }
        return Shapes.backdrop(sign > 0 ? "map_alone" : "terrain_alone", title, theme, runs);
    }

    /** Moves the control points so that the map shifts as far as is best. */
    public void shift(MapImage image) {
        for (ControlPoint point : image.getControlPoints()) {
            point.setX(point.getX() - east);
            point.setY(point.getY() - south);
        }
    }
}
