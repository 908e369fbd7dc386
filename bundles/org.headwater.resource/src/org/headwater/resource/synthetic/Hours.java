package org.headwater.resource.synthetic;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.headwater.series.TimeAxis;

/** The 8760 hours of a typical year, and what all synthetic series share. */
public final class Hours {
    static final int DAYS = 365;
    static final int COUNT = DAYS * 24;

    private Hours() {}

    /** In the zone's standard time. */
    public static TimeAxis axis(ZoneId zone) {
        ZoneOffset offset = zone.getRules()
                .getStandardOffset(LocalDate.of(2018, 1, 1).atStartOfDay(zone).toInstant());
        return TimeAxis.regular(
                        LocalDate.of(TimeAxis.TYPICAL_YEAR, 1, 1).atStartOfDay().toEpochSecond(offset), 3600, COUNT)
                .typicalYear(true)
                .zone(offset, TimeAxis.ZoneSource.OPTION)
                .build();
    }

    /** Months count from 0; month 12 is the end of the year. */
    static int firstDay(int month) {
        return month == 12 ? DAYS : Month.of(month + 1).firstDayOfYear(false) - 1;
    }

    static int month(int day) {
        return LocalDate.ofYearDay(TimeAxis.TYPICAL_YEAR, day + 1).getMonthValue() - 1;
    }

    /** The purpose keeps sun, wind and demand apart where they share a seed. */
    static Random random(int seed, String purpose) {
        return new Random(new SplittableRandom((long) seed << 32 ^ purpose.hashCode()).nextLong());
    }

    /** Standard normal values, each correlated with the one before. */
    static double[] persistent(Random random, int count, double correlation) {
        double[] values = new double[count];
        values[0] = random.nextGaussian();
        for (int i = 1; i < count; i++) {
            values[i] = correlation * values[i - 1] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return values;
    }

    /** Each value's place among them, from 0 to 1, so that any distribution can be laid over their order. */
    static double[] quantiles(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> (Arrays.binarySearch(sorted, value) + 0.5) / values.length)
                .toArray();
    }

    static double mean(double[] hourly, int month) {
        return Arrays.stream(hourly, 24 * firstDay(month), 24 * firstDay(month + 1))
                .average()
                .orElse(0);
    }

    static void scaleToMeans(double[] hourly, double[] monthlyMeans) {
        for (int month = 0; month < 12; month++) {
            double mean = mean(hourly, month);
            for (int hour = 24 * firstDay(month); hour < 24 * firstDay(month + 1); hour++) {
                hourly[hour] = mean > 0 ? hourly[hour] * monthlyMeans[month] / mean : 0;
            }
        }
    }
}
