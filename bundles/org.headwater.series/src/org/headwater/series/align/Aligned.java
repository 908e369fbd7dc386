package org.headwater.series.align;

import java.util.List;

/**
 * A series without gaps.
 *
 * @param values the mean over each step
 * @param coverage the fraction of the time for which the file had a value
 * @param interpolatedRows missing intervals of the file that were filled along a straight line
 * @param borrowedRows missing intervals of the file that were filled from neighbouring days
 */
public record Aligned(
        double[] values,
        double coverage,
        int interpolatedRows,
        int borrowedRows,
        List<String> notes,
        List<String> warnings) {}
