package org.headwater.series.checks;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.series.TimeAxis;

/** Finds the habits of people in a series: the working week, and the clock. */
public final class Rhythms {
    private static final int DAY = 86_400;
    private static final int PARTS_OF_A_DAY = 4;
    private static final double WEEKLY_SHARE = 0.05;
    private static final double STANDARD_ERRORS = 4;

    private Rhythms() {}

    /** Whether part of one weekday differs from that of its neighbour by over 5 % of the mean, and beyond chance. */
    public static boolean followsWeek(TimeAxis axis, double[] values) {
        if (axis.stepSeconds() > DAY) {
            return false;
        }
        double level = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .map(Math::abs)
                .average()
                .orElse(0);
        // Weeks run from Monday; day 0 of the epoch is a Thursday.
        long firstWeek = Math.floorDiv(time(axis, 0).toLocalDate().toEpochDay() + 3, 7);
        int weeks = (int) ((axis.end(axis.size() - 1) - axis.start(0)) / (7 * DAY)) + 3;
        double[][][] sums = new double[7][PARTS_OF_A_DAY][weeks];
        int[][][] counts = new int[7][PARTS_OF_A_DAY][weeks];
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                ZonedDateTime time = time(axis, row);
                int week = (int) (Math.floorDiv(time.toLocalDate().toEpochDay() + 3, 7) - firstWeek);
                int part = time.getHour() * PARTS_OF_A_DAY / 24;
                sums[time.getDayOfWeek().ordinal()][part][week] += values[row];
                counts[time.getDayOfWeek().ordinal()][part][week]++;
            }
        }
        return IntStream.range(0, 7 * PARTS_OF_A_DAY).anyMatch(cell -> {
            int day = cell / PARTS_OF_A_DAY;
            int part = cell % PARTS_OF_A_DAY;
            int before = (day + 6) % 7;
            return differs(
                    IntStream.range(0, weeks)
                            .mapToDouble(week -> sums[day][part][week] / counts[day][part][week]
                                    - sums[before][part][week] / counts[before][part][week])
                            .filter(difference -> !Double.isNaN(difference))
                            .toArray(),
                    level);
        });
    }

    private static boolean differs(double[] differences, double level) {
        double mean = Arrays.stream(differences).average().orElse(0);
        double squares = Arrays.stream(differences)
                .map(difference -> (difference - mean) * (difference - mean))
                .sum();
        int count = differences.length;
        return count >= 4
                && Math.abs(mean) > WEEKLY_SHARE * level
                && Math.abs(mean) > STANDARD_ERRORS * Math.sqrt(squares / (count - 1) / count);
    }

    /**
     * Whether a year in standard time has its daily shape in the same rows in summer as in winter. People keep the clock,
     * so a load that was really in standard time would come an hour earlier in summer.
     */
    public static boolean ignoresDaylightSaving(TimeAxis axis, double[] values, ZoneRules rules, int year) {
        if (axis.stepSeconds() > 3600) {
            return false;
        }
        List<DoubleSummaryStatistics> hours =
                Stream.generate(DoubleSummaryStatistics::new).limit(48).toList();
        ZoneOffset standard = axis.zone().getRules().getStandardOffset(Instant.ofEpochSecond(axis.start(0)));
        for (int row = 0; row < values.length; row++) {
            ZonedDateTime time = Instant.ofEpochSecond(axis.start(row)).atZone(standard);
            if (!Double.isNaN(values[row])) {
                boolean summer = rules.isDaylightSavings(time.withYear(year).toInstant());
                hours.get((summer ? 24 : 0) + time.getHour()).accept(values[row]);
            }
        }
        // Changes from hour to hour show habits better than levels, which the weather moves.
        double[] rises = IntStream.range(0, 48)
                .mapToDouble(hour -> hours.get(hour).getAverage()
                        - hours.get(hour / 24 * 24 + (hour + 23) % 24).getAverage())
                .toArray();
        return likeness(rises, 0) > Math.max(0.8, likeness(rises, 1));
    }

    /** The correlation of summer with winter so many hours later; NaN if either is level. */
    private static double likeness(double[] rises, int lag) {
        double product = 0;
        double winter = 0;
        double summer = 0;
        for (int hour = 0; hour < 24; hour++) {
            product += rises[24 + hour] * rises[(hour + lag) % 24];
            winter += rises[hour] * rises[hour];
            summer += rises[24 + hour] * rises[24 + hour];
        }
        return product / Math.sqrt(winter * summer);
    }

    private static ZonedDateTime time(TimeAxis axis, int row) {
        return Instant.ofEpochSecond(axis.start(row)).atZone(axis.zone());
    }
}
