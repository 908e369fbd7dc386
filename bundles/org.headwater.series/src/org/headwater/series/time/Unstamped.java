package org.headwater.series.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.series.ReadOptions;
import org.headwater.series.TimeAxis;

/** The time axis of a table that has no time stamps: from the user's step and start, or else its rows are a year. */
public final class Unstamped {
    private static final int DAY = 86_400;

    private Unstamped() {}

    /** Empty if nothing tells how long a row is. */
    public static Optional<TimeAxis> axis(int rows, ReadOptions options, List<String> notes) {
        int step = options.stepMinutes()
                .map(minutes -> (int) Math.min(minutes * 60L, 366L * DAY))
                .orElseGet(() -> stepOfOneYear(rows));
        if (step == 0 && rows != 12) {
            return Optional.empty();
        }
        long spanSeconds = (long) rows * step;
        int year = spanSeconds == 366L * DAY ? TimeAxis.TYPICAL_LEAP_YEAR : TimeAxis.TYPICAL_YEAR;
        LocalDateTime first = options.start().orElse(LocalDate.of(year, 1, 1).atStartOfDay());
        ZoneId zone = Axes.zone(null, options);
        boolean typical = options.start().isEmpty();
        ZoneOffset offset = typical
                ? zone.getRules().getStandardOffset(first.toInstant(ZoneOffset.UTC))
                : zone.getRules().getOffset(first);
        TimeAxis.Builder axis =
                step > 0 ? TimeAxis.regular(first.toEpochSecond(offset), step, rows) : months(first, offset);
        notes.add("There are no time stamps; the rows were taken to follow one another from "
                + (typical ? "midnight on 1 January" : first) + ".");
        return Optional.of(axis.typicalYear(typical && spanSeconds <= 366L * DAY)
                .zone(zone, Axes.zoneSource(null, options))
                .build());
    }

    private static TimeAxis.Builder months(LocalDateTime first, ZoneOffset offset) {
        long[] edges = IntStream.rangeClosed(0, 12)
                .mapToLong(month -> first.plusMonths(month).toEpochSecond(offset))
                .toArray();
        return TimeAxis.builder(Arrays.copyOf(edges, 12), Arrays.copyOfRange(edges, 1, 13));
    }

    private static int stepOfOneYear(int rows) {
        for (int days = 365; days <= 366; days++) {
            if (rows > 0 && rows % days == 0 && 1440 % (rows / days) == 0 && (rows == days || rows / days >= 4)) {
                return DAY / (rows / days);
            }
        }
        return rows == 52 ? 7 * DAY : 0;
    }
}
