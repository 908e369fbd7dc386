package org.headwater.series.formats;

import java.util.Arrays;
import java.util.List;
import org.headwater.series.DataColumn;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;

/**
 * A column that a format defines.
 *
 * @param position its cell, or its first character in a fixed-width line, from 0
 * @param missingFrom the format's code for "missing"; any higher value is taken as one too
 */
record Field(String name, String unit, int position, double missingFrom) {
    DataColumn column(double[] values, List<String> notes) {
        double[] known = Arrays.stream(values)
                .map(value -> value >= missingFrom ? Double.NaN : value)
                .toArray();
        return NumberColumns.of(name, new Heading(name, unit, Double.NaN), known, notes);
    }
}
