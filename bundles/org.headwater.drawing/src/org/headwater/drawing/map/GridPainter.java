package org.headwater.drawing.map;

import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Pixels;
import org.headwater.drawing.Surface;
import org.headwater.drawing.chart.Range;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;

/** Colours the visible part of a grid. It reads about one cell a pixel, so its time does not grow with the grid. */
public final class GridPainter {
    private static final int[] LAND = {0xFFB9D2A4, 0xFFD6DEAE, 0xFFE6DBB4, 0xFFD3BD9C, 0xFFC9BBB0, 0xFFF7F5F3};
    private static final int SEA = 0xFFD3E6F2;
    private static final int TINTS = 256;

    private final Layer.Grid grid;
    private final MapView map;
    private final Range range;
    private final boolean isTerrain;
    private final int[] tints;
    private final Box extent;

    GridPainter(Layer.Grid grid, MapView map) {
        this.grid = grid;
        this.map = map;
        isTerrain = grid.shading() == Layer.Shading.TERRAIN;
        tints = IntStream.range(0, TINTS)
                .map(tint ->
                        isTerrain ? Palette.ramp(LAND, tint / (TINTS - 1.0)) : Palette.sequential(tint / (TINTS - 1.0)))
                .toArray();
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        float[] values = grid.values();
        int[] reach = {grid.columns(), grid.rows(), -1, -1};
        // A prime stride meets every column.
        for (int cell = 0, stride = values.length > 2_000_000 ? 13 : 1; cell < values.length; cell += stride) {
            if (values[cell] > 0 || (grid.shading() == Layer.Shading.LINEAR && values[cell] <= 0)) {
                lowest = Math.min(lowest, values[cell]);
                highest = Math.max(highest, values[cell]);
                widen(reach, cell % grid.columns(), cell / grid.columns());
            }
        }
        extent = extent(reach[2] < 0 ? new int[] {0, 0, grid.columns(), grid.rows()} : reach);
        range = highest > lowest
                ? new Range(lowest, highest)
                : new Range(Float.isFinite(lowest) ? lowest / 2 : 0, Float.isFinite(lowest) && lowest > 0 ? lowest : 1);
    }

    /** For a part of the same grid, in the same colours. */
    private GridPainter(GridPainter whole, Layer.Grid part) {
        grid = part;
        map = whole.map;
        range = whole.range;
        isTerrain = whole.isTerrain;
        tints = whole.tints;
        extent = whole.extent;
    }

    /** Of the cells that show something: a tile may be mostly sea. */
    Box extent() {
        return extent;
    }

    private static void widen(int[] reach, int column, int row) {
        reach[0] = Math.min(reach[0], column);
        reach[1] = Math.min(reach[1], row);
        reach[2] = Math.max(reach[2], column);
        reach[3] = Math.max(reach[3], row);
    }

    private Box extent(int[] reach) {
        int margin = 1 + (reach[2] - reach[0]) / 40;
        return Box.between(
                grid.west() + Math.max(0, reach[0] - margin) * grid.cellWidth(),
                grid.north() - Math.max(0, reach[1] - margin) * grid.cellHeight(),
                grid.west() + Math.min(grid.columns(), reach[2] + margin) * grid.cellWidth(),
                grid.north() - Math.min(grid.rows(), reach[3] + margin) * grid.cellHeight());
    }

    /** NaN outside the grid. */
    public static double valueAt(Layer.Grid grid, double x, double y) {
        if (grid.detail() != null) {
            return valueAt(grid.detail().of(x, y, Double.MIN_NORMAL, 1, 1), x, y);
        }
        double column = (x - grid.west()) / grid.cellWidth();
        double row = (grid.north() - y) / grid.cellHeight();
        return column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()
                ? grid.values()[(int) row * grid.columns() + (int) column]
                : Double.NaN;
    }

    /** The values at the two ends of its colours. */
    Range range() {
        return range;
    }

    Pixels key() {
        return new Pixels(TINTS, 1, tints);
    }

    void paint(Surface surface, MapWindow window, double opacity) {
        Box seen = window.extent();
        if (grid.detail() != null && window.pixelsPerX() * grid.cellWidth() > 1) {
            int rowsSeen = (int) (seen.height() * window.pixelsPerX() * grid.cellWidth() / grid.cellHeight());
            new GridPainter(
                            this,
                            grid.detail()
                                    .of(
                                            seen.x(),
                                            seen.bottom(),
                                            1 / window.pixelsPerX(),
                                            (int) window.box().width(),
                                            rowsSeen))
                    .paint(surface, window, opacity);
            return;
        }
        int across = (int) Math.max(1, Math.round(1 / (window.pixelsPerX() * grid.cellWidth())));
        int down = (int) Math.max(1, Math.round(1 / (window.pixelsPerY() * grid.cellHeight())));
        int[] columns = samples(
                (seen.x() - grid.west()) / grid.cellWidth(),
                (seen.right() - grid.west()) / grid.cellWidth(),
                across,
                grid.columns());
        int[] rows = samples(
                (grid.north() - seen.bottom()) / grid.cellHeight(),
                (grid.north() - seen.y()) / grid.cellHeight(),
                down,
                grid.rows());
        if (columns.length == 0 || rows.length == 0) {
            return;
        }
        Pixels pixels = new Pixels(columns.length, rows.length);
        IntStream.range(0, rows.length).parallel().forEach(y -> {
            for (int x = 0; x < columns.length; x++) {
                pixels.colours()[y * columns.length + x] =
                        Palette.faded(colour(columns[x], rows[y], across, down), opacity);
            }
        });
        double west = grid.west() + columns[0] / across * across * grid.cellWidth();
        double north = grid.north() - rows[0] / down * down * grid.cellHeight();
        surface.image(
                pixels,
                window.onScreen(Box.between(
                        west,
                        north,
                        west + columns.length * across * grid.cellWidth(),
                        north - rows.length * down * grid.cellHeight())),
                isTerrain);
    }

    /** The middles of fixed blocks, so that panning does not make the picture shimmer. */
    private static int[] samples(double from, double to, int stride, int count) {
        return IntStream.range((int) Math.max(0, from / stride - 1), (int)
                        Math.min(Math.ceil((double) count / stride), to / stride + 2))
                .map(block -> Math.min(count - 1, block * stride + stride / 2))
                .toArray();
    }

    private int colour(int column, int row, int across, int down) {
        float value = grid.values()[row * grid.columns() + column];
        if (Float.isNaN(value)) {
            return 0;
        }
        double share = grid.shading() == Layer.Shading.LOGARITHMIC
                ? Math.log(value / range.from()) / Math.log(range.to() / range.from())
                : range.share(value);
        int tint = tints[(int) (Math.max(0, Math.min(1, share)) * (TINTS - 1))];
        if (!isTerrain) {
            return tint;
        }
        double eastward = (height(column + across, row, value) - height(column - across, row, value))
                / (2 * across * grid.cellWidth() * map.metresPerX());
        double southward = (height(column, row + down, value) - height(column, row - down, value))
                / (2 * down * grid.cellHeight() * map.metresPerY());
        // Lit from the north-west at 45°; level ground keeps its tint.
        double light =
                (1 + (eastward + southward) * 0.707) / Math.sqrt(1 + eastward * eastward + southward * southward);
        return value <= 0
                ? SEA
                : light > 1
                        ? Palette.mix(tint, Palette.PAPER, Math.min(1, light - 1))
                        : Palette.mix(tint, Palette.INK, 0.55 * Math.min(1, 1 - light));
    }

    private float height(int column, int row, float otherwise) {
        float height = grid.values()[
                Math.max(0, Math.min(grid.rows() - 1, row)) * grid.columns()
                        + Math.max(0, Math.min(grid.columns() - 1, column))];
        return Float.isNaN(height) ? otherwise : height;
    }
}
