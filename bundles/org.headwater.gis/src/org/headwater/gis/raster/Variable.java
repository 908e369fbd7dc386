package org.headwater.gis.raster;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * One variable of a NetCDF file of any version.
 *
 * @param dimensions the name of each; empty where the file does not tie it to a coordinate
 * @param attributes each a string or a number
 * @param first reads that many values from the start
 */
public record Variable(
        String name,
        List<String> dimensions,
        int[] shape,
        Map<String, Object> attributes,
        IntFunction<DoubleBuffer> first) {
    public String text(String attribute) {
        return Objects.toString(attributes.get(attribute), "");
    }

    public double number(String attribute, double absent) {
        return attributes.get(attribute) instanceof Number number ? number.doubleValue() : absent;
    }

    /** Unpacked, with NaN for what is missing. */
    public float[] values(int count) {
        DoubleBuffer raw = first.apply(count);
        float fill = (float) number("_FillValue", Double.NaN);
        float missing = (float) number("missing_value", Double.NaN);
        double scale = number("scale_factor", 1);
        double offset = number("add_offset", 0);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            double value = raw.get(i);
            values[i] = (float) value == fill || (float) value == missing || !(Math.abs(value) < 1e30)
                    ? Float.NaN
                    : (float) (value * scale + offset);
        }
        return values;
    }
}
