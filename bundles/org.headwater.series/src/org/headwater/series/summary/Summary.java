package org.headwater.series.summary;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.TimeAxis;

/**
 * What a data set holds, in brief.
 *
 * @param gaps the places where rows are missing from the time axis
 * @param missingSeconds how long they last together
 */
public record Summary(DataSet data, int gaps, long missingSeconds, List<Statistics> columns) {
    /** Minimum, mean and maximum are NaN for a column with no numbers. The mean is over the rows that have one. */
    public record Statistics(DataColumn column, int missing, double minimum, double mean, double maximum, double sum) {}

    public static Summary of(DataSet data) {
        int gaps = 0;
        long missingSeconds = 0;
        TimeAxis axis = data.time().orElse(null);
        for (int row = 1; axis != null && row < axis.size(); row++) {
            gaps += axis.start(row) > axis.end(row - 1) ? 1 : 0;
            missingSeconds += axis.start(row) - axis.end(row - 1);
        }
        return new Summary(
                data,
                gaps,
                missingSeconds,
                data.columns().stream().map(Summary::statistics).toList());
    }

    private static Statistics statistics(DataColumn column) {
        DoubleSummaryStatistics found = Arrays.stream(column.values())
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        int missing = column.isText() ? 0 : column.size() - (int) found.getCount();
        return found.getCount() == 0
                ? new Statistics(column, missing, Double.NaN, Double.NaN, Double.NaN, Double.NaN)
                : new Statistics(column, missing, found.getMin(), found.getAverage(), found.getMax(), found.getSum());
    }

    /** Format, size, step, span and zone as one sentence. */
    public static String sentence(DataSet data) {
        return data.format() + ", " + data.rowCount() + " rows"
                + data.time()
                        .map(axis ->
                                " of " + Moments.duration(axis.stepSeconds()) + ", " + span(axis) + ", " + zone(axis))
                        .orElse(", no time axis")
                + ".";
    }

    public static String span(TimeAxis axis) {
        long end = axis.end(axis.size() - 1);
        if (axis.isTypicalYear() && end - axis.start(0) >= 364L * 86_400) {
            return "a typical year";
        }
        return Moments.of(axis, axis.start(0)) + " to " + Moments.of(axis, end);
    }

    public static String zone(TimeAxis axis) {
        return switch (axis.zoneSource()) {
            case FILE -> Moments.zone(axis.zone()) + " as the file states";
            case OPTION -> Moments.zone(axis.zone()) + " as given";
            case FALLBACK -> "no zone stated, so taken as " + Moments.zone(axis.zone());
            case NONE -> "no zone stated";
        };
    }
}
