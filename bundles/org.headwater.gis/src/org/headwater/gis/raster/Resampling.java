package org.headwater.gis.raster;

import java.util.function.IntConsumer;

/** Lays one grid on another. */
public final class Resampling {
    private Resampling() {}

    /** Bilinear, or the nearest value beside a gap or if {@code nearest}; NaN outside the source. */
    public static float[] onto(Frame target, Raster source, boolean nearest, IntConsumer reachedRow) {
        Frame from = source.frame();
        if (from.equals(target)) {
            return source.values();
        }
        float[] values = new float[target.cells()];
        for (int row = 0; row < target.rows(); row++) {
            reachedRow.accept(row);
            double[] xy = new double[2 * target.columns()];
            for (int column = 0; column < target.columns(); column++) {
                xy[2 * column] = target.x(column + 0.5);
                xy[2 * column + 1] = target.y(row + 0.5);
            }
            xy = from.crs().equals(target.crs()) && !from.crs().isKnown() ? xy : from.from(target.crs(), xy);
            for (int column = 0; column < target.columns(); column++) {
                values[row * target.columns() + column] = at(source, xy[2 * column], xy[2 * column + 1], nearest);
            }
        }
        return values;
    }

    public static float at(Raster source, double x, double y, boolean nearest) {
        Frame frame = source.frame();
        int cell = frame.cellAt(x, y);
        if (cell < 0 || nearest) {
            return cell < 0 ? Float.NaN : source.values()[cell];
        }
        double column = Math.max(0, Math.min(frame.columns() - 1, frame.column(x) - 0.5));
        double row = Math.max(0, Math.min(frame.rows() - 1, frame.row(y) - 0.5));
        int corner = (int) row * frame.columns() + (int) column;
        double east = column % 1;
        double south = row % 1;
        int right = east > 0 ? 1 : 0;
        int down = south > 0 ? frame.columns() : 0;
        float[] values = source.values();
        double mixed = (1 - south) * ((1 - east) * values[corner] + east * values[corner + right])
                + south * ((1 - east) * values[corner + down] + east * values[corner + down + right]);
        return Double.isNaN(mixed) ? values[cell] : (float) mixed;
    }
}
