package org.headwater.study.result;

/**
 * One named run of values in a chart. The array is shared, not copied. NaN leaves a gap.
 *
 * @param theme what the values are about, so that one subject has one colour everywhere: "pv", "wind", "hydro",
 *     "renewable", "storage", "charge", "fuel", "grid", "export", "load", "spill", "unserved", "loss", "capital", "replacement",
 *     "operation", "salvage" or "total". Any other, or an empty one, takes the next free colour
 */
public record Trace(String label, Style style, String theme, double[] values) {
    /** How a trace is drawn. */
    public enum Style {
        /** Bars or areas, piled up from zero: positive values upwards and negative ones downwards. */
        STACKED,
        LINE,
        POINTS
    }

    public static Trace stacked(String label, String theme, double[] values) {
        return new Trace(label, Style.STACKED, theme, values);
    }

    public static Trace line(String label, String theme, double[] values) {
        return new Trace(label, Style.LINE, theme, values);
    }
}
