package org.headwater.gis.raster;

import java.util.List;

/**
 * A grid as it was read. The array is shared, not copied.
 *
 * @param values NaN is no data
 * @param unit empty if the file states none
 */
public record Raster(
        String format, Frame frame, float[] values, String unit, List<String> notes, List<String> warnings) {
    Raster(String format, Frame frame, float[] values, String unit, List<String> notes) {
        this(format, frame, values, unit, notes, List.of());
    }

    /** Format, size and reference system as one sentence. */
    public String sentence() {
        return format + ", " + frame.columns() + " by " + frame.rows() + " cells, "
                + frame.crs().name() + ".";
    }

    /** Turns rows that run from the south into rows that run from the north. */
    static void flip(float[] values, int columns) {
        float[] spare = new float[columns];
        for (int top = 0, bottom = values.length - columns; top < bottom; top += columns, bottom -= columns) {
            System.arraycopy(values, top, spare, 0, columns);
            System.arraycopy(values, bottom, values, top, columns);
            System.arraycopy(spare, 0, values, bottom, columns);
        }
    }
}
