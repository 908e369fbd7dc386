package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.headwater.study.result.Probe;
import org.headwater.terrain.steps.Patch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Where a grid lies. Cells count row by row from the north-west corner, and each is the area around its centre. */
public record Frame(Crs crs, double west, double north, double cellWidth, double cellHeight, int columns, int rows) {
    /** Of a grid that is held whole: 1 GB of values. */
    public static final long MOST_CELLS = 250_000_000;

    private static final int MOST_CELLS_ACROSS = 2_000_000;

    /** Refuses, before anything is allocated, a grid that is absurd or that cannot fit. */
    public static Frame checked(
            Path file, Crs crs, double west, double north, double cellWidth, double cellHeight, long columns, long rows)
            throws InputException {
        return valid(file, crs, west, north, cellWidth, cellHeight, columns, rows)
                .requireRoom(file);
    }

    /** For a grid that is read a part at a time, and whose cells may be too many to number with an int. */
    static Frame valid(
            Path file, Crs crs, double west, double north, double cellWidth, double cellHeight, long columns, long rows)
            throws InputException {
        if (columns < 1
                || rows < 1
                || !(cellWidth > 0 && cellHeight > 0)
                || !Double.isFinite(west + north + cellWidth + cellHeight)) {
            throw new InputException(file, "", "its header gives no valid size, corner and cell size");
        }
        if (Math.max(columns, rows) > MOST_CELLS_ACROSS) {
            throw new InputException(
                    file,
                    "",
                    "it has " + columns + " by " + rows + " cells, and the limit is " + MOST_CELLS_ACROSS
                            + " each way");
        }
        return new Frame(crs, west, north, cellWidth, cellHeight, (int) columns, (int) rows);
    }

    Frame requireRoom(Path file) throws InputException {
        long most = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / 8);
        if ((double) columns * rows > most) {
            throw new InputException(
                    file,
                    "",
                    "it has " + columns + " by " + rows + " cells, and the limit is " + most
                            + (most < MOST_CELLS ? " with the memory that Java was given" : "")
                            + "; cut out or coarsen a part");
        }
        return this;
    }

    public Patch patch() {
        return new Patch(0, 0, columns, rows);
    }

    /** The cells that an extent touches. */
    public Patch patch(Envelope extent) {
        int left = (int) Math.max(0, column(extent.getMinX()));
        int top = (int) Math.max(0, row(extent.getMaxY()));
        return new Patch(
                left,
                top,
                (int) Math.min(columns, Math.floor(column(extent.getMaxX())) + 1) - left,
                (int) Math.min(rows, Math.floor(row(extent.getMinY())) + 1) - top);
    }

    /** A part of it, with so many cells each way made into one. */
    public Frame coarsened(Patch part, int step) {
        return new Frame(
                crs,
                x(part.column()),
                y(part.row()),
                step * cellWidth,
                step * cellHeight,
                (part.columns() - 1) / step + 1,
                (part.rows() - 1) / step + 1);
    }

    public int cells() {
        return columns * rows;
    }

    /** @param column may have a fraction: 0.5 is the centre of the first */
    public double x(double column) {
        return west + column * cellWidth;
    }

    public double y(double row) {
        return north - row * cellHeight;
    }

    public double column(double x) {
        return (x - west) / cellWidth;
    }

    public double row(double y) {
        return (north - y) / cellHeight;
    }

    /** -1 outside the grid. */
    public int cellAt(double x, double y) {
        double column = column(x);
        double row = row(y);
        return column >= 0 && column < columns && row >= 0 && row < rows ? (int) row * columns + (int) column : -1;
    }

    public Envelope extent() {
        return new Envelope(west, x(columns), y(rows), north);
    }

    public Frame in(Crs other) {
        return new Frame(other, west, north, cellWidth, cellHeight, columns, rows);
    }

    /** Points of another system in this one. Longitudes are taken to the grid's side of the 180th meridian. */
    public double[] from(Crs other, double... xy) {
        double[] moved = other.transform(xy, crs);
        if (crs.isGeographic()) {
            double middle = x(columns / 2.0);
            for (int i = 0; i < moved.length; i += 2) {
                moved[i] += 360 * Math.rint((middle - moved[i]) / 360);
            }
        }
        return moved;
    }

    /** Longitude and latitude of a cell's centre. */
    public double[] degrees(int cell) {
        return crs.toDegrees(x(cell % columns + 0.5), y(cell / columns + 0.5));
    }

    /** The width of each row's cells on the ground, which also undoes feet and the stretch of a Mercator grid. */
    public double[] cellWidthsM() {
        return IntStream.range(0, rows)
                .mapToDouble(row -> crs.metres(x(columns / 2.0), y(row + 0.5), cellWidth, 0))
                .toArray();
    }

    public double[] cellHeightsM() {
        return IntStream.range(0, rows)
                .mapToDouble(row -> crs.metres(x(columns / 2.0), y(row + 0.5), 0, cellHeight))
                .toArray();
    }

    public Layer.Grid layer(String key, String title, String unit, Layer.Shading shading, float[] values) {
        return new Layer.Grid(key, title, unit, shading, west, north, cellWidth, cellHeight, columns, values, null);
    }

    public MapView map(String title, List<Layer> layers, @Nullable Probe probe) {
        double x = x(columns / 2.0);
        double y = y(rows / 2.0);
        return new MapView(
                title,
                crs.definition(),
                crs.metres(x, y, cellWidth, 0) / cellWidth,
                crs.metres(x, y, 0, cellHeight) / cellHeight,
                layers,
                probe);
    }
}
