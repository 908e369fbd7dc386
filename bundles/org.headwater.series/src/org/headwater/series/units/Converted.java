package org.headwater.series.units;

import java.util.List;

/** A column's values in the canonical unit of a quantity, one for each row, with NaN for gaps. */
public record Converted(double[] values, List<String> notes, List<String> warnings) {}
