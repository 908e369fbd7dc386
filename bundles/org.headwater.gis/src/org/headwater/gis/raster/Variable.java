package org.headwater.gis.raster;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * One variable of a NetCDF file of any version.
 *
 * @param dimensions the name of each; empty where the file does not tie it to a coordinate
 * @param attributes each a string or a list of numbers
 * @param integerBits the width of a stored value if it is a whole number, or else 0
 * @param signed whether the stored type has a sign; the attribute _Unsigned may still take it away
 * @param first reads that many values from the start, as they are stored
 */
public record Variable(
        String name,
        List<String> dimensions,
        int[] shape,
        Map<String, Object> attributes,
        int integerBits,
        boolean signed,
        IntFunction<DoubleBuffer> first) {
    /** Beyond any measurement, and below the value that fills unwritten floating-point cells. */
    private static final double HUGE = 1e30;

    public String text(String attribute) {
        Object value = attributes.get(attribute);
        return Objects.toString(value instanceof List<?> list && !list.isEmpty() ? list.get(0) : value, "")
                .strip();
    }

    public String units() {
        return text("units");
    }

    public String standardName() {
        return text("standard_name");
    }

    /** Some programs write numbers as text, so that is read too. */
    double[] numbers(String attribute) {
        if (attributes.get(attribute) instanceof List<?> list) {
            return list.stream()
                    .mapToDouble(each -> ((Number) each).doubleValue())
                    .toArray();
        }
        return Arrays.stream(text(attribute).split("[\\s,]+"))
                .filter(word -> word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?[fd]?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    double number(String attribute, double absent) {
        double[] numbers = numbers(attribute);
        return numbers.length == 0 ? absent : numbers[0];
    }

    public long size() {
        return Arrays.stream(shape).asLongStream().reduce(1, Math::multiplyExact);
    }

    /** 1 for a dimension that it lacks. */
    public int length(String dimension) {
        return dimensions.contains(dimension) ? shape[dimensions.indexOf(dimension)] : 1;
    }

    /** How far apart neighbours along a dimension are stored; 0 for one that it lacks, along which it is constant. */
    public int stride(String dimension) {
        int axis = dimensions.indexOf(dimension);
        return axis < 0 ? 0 : Arrays.stream(shape, axis + 1, shape.length).reduce(1, Math::multiplyExact);
    }

    /**
     * Where each combination of indexes is stored, the last dimension running fastest.
     *
     * @param sized gives the lengths of the dimensions, which this variable need not have
     */
    public int[] offsets(List<String> along, Variable sized) {
        int[] offsets = {0};
        for (String dimension : along) {
            int[] outer = offsets;
            int length = sized.length(dimension);
            int stride = stride(dimension);
            offsets = new int[Math.multiplyExact(outer.length, length)];
            Arrays.setAll(offsets, i -> outer[i / length] + i % length * stride);
        }
        return offsets;
    }

    /** All its values, unpacked at full precision, with NaN for what is missing. */
    public double[] coordinates() {
        int count = Math.toIntExact(size());
        DoubleBuffer raw = first.apply(count);
        // Longitudes often lie outside the range that their file declares, and are right all the same.
        DoubleUnaryOperator unpacking = unpacking(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double[] values = new double[count];
        Arrays.setAll(values, i -> unpacking.applyAsDouble(raw.get(i)));
        return values;
    }

    /** Unpacked, with NaN for what is missing or outside the valid range. */
    float[] values(int count) {
        DoubleBuffer raw = first.apply(count);
        boolean ranged = numbers("valid_range").length == 2;
        double one = ranged ? storedLimit("valid_range", 0) : storedLimit("valid_min", 0);
        double other = ranged ? storedLimit("valid_range", 1) : storedLimit("valid_max", 0);
        boolean reversed = number("scale_factor", 1) < 0
                && (isUnpacked("valid_range") || isUnpacked("valid_min") || isUnpacked("valid_max"));
        DoubleUnaryOperator unpacking = reversed ? unpacking(other, one) : unpacking(one, other);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) unpacking.applyAsDouble(raw.get(i));
        }
        return values;
    }

    /** @param least as stored; NaN is no limit */
    private DoubleUnaryOperator unpacking(double least, double most) {
        double wrap = wrap();
        double[] missing = numbers("missing_value");
        double[] gaps = Arrays.copyOf(missing, missing.length + 1);
        gaps[missing.length] = number("_FillValue", defaultFill());
        Arrays.setAll(gaps, i -> gaps[i] < 0 ? gaps[i] + wrap : gaps[i]);
        double scale = number("scale_factor", 1);
        double offset = number("add_offset", 0);
        return raw -> {
            double value = raw < 0 ? raw + wrap : raw;
            // An attribute may be more precise than the values that it describes.
            for (double gap : gaps) {
                if ((float) value == (float) gap) {
                    return Double.NaN;
                }
            }
            return (float) value < (float) least || (float) value > (float) most || !(Math.abs(value) < HUGE)
                    ? Double.NaN
                    : value * scale + offset;
        };
    }

    /** What makes a negative stored number the unsigned one that it stands for; 0 if it is signed. */
    private double wrap() {
        return integerBits > 0 && signed && text("_Unsigned").equalsIgnoreCase("true") ? Math.pow(2, integerBits) : 0;
    }

    /** What the NetCDF library leaves in whole-number cells that were never written. Bytes have no such value. */
    private double defaultFill() {
        if (integerBits <= Byte.SIZE || wrap() > 0) {
            return Double.NaN;
        }
        return signed ? 1 - Math.pow(2, integerBits - 1.0) : Math.pow(2, integerBits) - 1;
    }

    private double storedLimit(String attribute, int index) {
        double[] limits = numbers(attribute);
        if (index >= limits.length) {
            return Double.NaN;
        }
        if (isUnpacked(attribute)) {
            return Math.rint((limits[index] - number("add_offset", 0)) / number("scale_factor", 1));
        }
        return limits[index] < 0 ? limits[index] + wrap() : limits[index];
    }

    /** A limit in floating point on packed whole numbers is in the unpacked unit. */
    private boolean isUnpacked(String attribute) {
        return integerBits > 0
                && attributes.get(attribute) instanceof List<?> list
                && list.stream().anyMatch(each -> each instanceof Float || each instanceof Double);
    }
}
