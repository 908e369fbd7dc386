package org.headwater.series;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.align.Unbroken;
import org.headwater.study.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlignmentTest {
    private static final Instant NEW_YEAR = Instant.parse("2001-01-01T00:00:00Z");

    private static Unbroken hourly(double[] values) throws InputException {
        return Unbroken.of(
                Path.of("f.csv"),
                "",
                TimeAxis.regular(NEW_YEAR.getEpochSecond(), 3600, values.length)
                        .typicalYear(true)
                        .build(),
                values);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 1500, 3600, 5400, 86_400})
    void anyStepAndZoneKeepTheEnergy(int stepSeconds) throws InputException {
        double[] values = new Random(3).doubles(8760).toArray();
        ZoneId zone = ZoneId.of("Pacific/Chatham");
        Timeline timeline = new Timeline(
                LocalDate.of(2018, 1, 1).atStartOfDay(zone).toInstant(), stepSeconds, 365 * 86_400 / stepSeconds, zone);
        assertEquals(
                Arrays.stream(values).sum(),
                Arrays.stream(hourly(values).on(timeline)).sum() * timeline.stepHours(),
                1e-7);
    }

    @Test
    void aLeapDayRepeatsTheDayBefore() throws InputException {
        double[] days = hourly(
                        IntStream.range(0, 8760).mapToDouble(hour -> hour / 24).toArray())
                .on(new Timeline(Instant.parse("2024-01-01T00:00:00Z"), 86_400, 366, ZoneOffset.UTC));
        assertArrayEquals(new double[] {57, 58, 58, 59}, Arrays.copyOfRange(days, 57, 61), 1e-9);
        assertEquals(364, days[365], 1e-9);
    }

    @Test
    void shortGapsFollowALineAndLongOnesAnotherWeek() throws InputException {
        double[] truth =
                IntStream.range(0, 8760).mapToDouble(hour -> hour % 168).toArray();
        double[] broken = truth.clone();
        Arrays.fill(broken, 10, 13, Double.NaN);
        Arrays.fill(broken, 1000, 1400, Double.NaN);
        assertArrayEquals(truth, hourly(broken).on(new Timeline(NEW_YEAR, 3600, 8760, ZoneOffset.UTC)), 1e-9);
        assertEquals(403 / 8760.0, hourly(broken).filledShare(), 1e-12);
    }

    @Test
    void aMonthIsNotStretchedOverAYear() {
        InputException fault = assertThrows(
                InputException.class,
                () -> hourly(new double[744]).on(new Timeline(NEW_YEAR, 3600, 8760, ZoneOffset.UTC)));
        assertContains(fault.getMessage(), "f.csv", "less than a year");
    }
}
