package org.headwater.series.align;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * Fills the gaps of a series. A gap of up to three hours, or of one row, follows a straight line. A longer one takes
 * the same time on a given clock in the nearest week that has it, which keeps the shape of days and weekends.
 */
final class GapFilling {
    private static final int LONGEST_INTERPOLATED_SECONDS = 3 * 3600;
    private static final int DAY = 86_400;

    private final long[] edges;
    private final double[] known;
    private final double[] filled;
    private final ZoneId clock;

    private GapFilling(long[] edges, double[] known, ZoneId clock) {
        this.clock = clock;
        this.edges = edges;
        this.known = known;
        filled = known.clone();
    }

    /** @param edges one more than there are values */
    static double[] fill(long[] edges, double[] values, ZoneId clock) {
        GapFilling filling = new GapFilling(edges, values, clock);
        int first = 0;
        while (first < values.length) {
            int end = first;
            while (end < values.length && Double.isNaN(values[end])) {
                end++;
            }
            filling.fillGap(first, end);
            first = end + 1;
        }
        return filling.filled;
    }

    private void fillGap(int first, int end) {
        boolean isShort = end - first == 1 || edges[end] - edges[first] <= LONGEST_INTERPOLATED_SECONDS;
        for (int row = first; row < end; row++) {
            filled[row] = isShort ? Double.NaN : borrow(row, 7);
            if (!isShort && Double.isNaN(filled[row])) {
                filled[row] = borrow(row, 1);
            }
            if (Double.isNaN(filled[row])) {
                double before = known[first > 0 ? first - 1 : end];
                double after = end < known.length ? known[end] : before;
                filled[row] = before + (after - before) * (row - first + 1) / (end - first + 1);
            }
        }
    }

    private double borrow(int row, int periodDays) {
        ZonedDateTime middle =
                Instant.ofEpochSecond((edges[row] + edges[row + 1]) / 2).atZone(clock);
        for (long days = periodDays; days * DAY < edges[known.length] - edges[0]; days += periodDays) {
            double earlier = at(middle.minusDays(days).toEpochSecond());
            double value = Double.isNaN(earlier) ? at(middle.plusDays(days).toEpochSecond()) : earlier;
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return Double.NaN;
    }

    private double at(long time) {
        int row = Unbroken.rowAt(edges, time);
        return row >= 0 && row < known.length ? known[row] : Double.NaN;
    }
}
