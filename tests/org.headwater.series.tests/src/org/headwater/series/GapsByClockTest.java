package org.headwater.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.align.Unbroken;
import org.junit.jupiter.api.Test;

class GapsByClockTest {
    @Test
    void aGapAfterAChangeOfClockBorrowsTheSameHourOfTheClock() throws InputException {
        ZoneId zone = ZoneId.of("Pacific/Auckland");
        // The clocks went forward on 24 September.
        ZonedDateTime start = ZonedDateTime.of(2023, 9, 15, 0, 0, 0, 0, zone);
        double[] values = IntStream.range(0, 24 * 21)
                .mapToDouble(hour -> start.plusHours(hour).getHour())
                .toArray();
        Arrays.fill(values, 24 * 11, 24 * 13, Double.NaN);
        TimeAxis axis =
                TimeAxis.regular(start.toEpochSecond(), 3600, values.length).build();
        Unbroken record = Unbroken.of(Path.of("load.csv"), "", axis, values, zone);
        assertEquals(18, record.at(start.plusDays(12).withHour(18).toEpochSecond()));
    }
}
