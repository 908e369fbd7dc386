package org.headwater.series.time;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns clock readings into instants. A logger may or may not follow daylight saving, so the stamps are asked. */
final class Clock {
    private static final int HOUR = 3600;

    private Clock() {}

    static long[] instants(long[] readings, ZoneId zone, int stepSeconds, boolean typical, List<String> notes) {
        ZoneRules rules = zone.getRules();
        if (!rules.isFixedOffset() && !typical && stepSeconds <= HOUR && !runsThroughSpringGap(readings, rules)) {
            return onLocalClock(readings, zone);
        }
        if (!rules.isFixedOffset() && stepSeconds <= HOUR) {
            notes.add("The times run on with no daylight saving, so they were read as standard time.");
        }
        long[] standard = rules.isFixedOffset() ? withoutDaylightSaving(readings, stepSeconds, notes) : readings;
        int offset = rules.getStandardOffset(Instant.ofEpochSecond(readings[readings.length - 1]))
                .getTotalSeconds();
        return Arrays.stream(standard).map(reading -> reading - offset).toArray();
    }

    /** One stamp at either edge of the skipped hour is natural; more means that the clock did not skip it. */
    private static boolean runsThroughSpringGap(long[] readings, ZoneRules rules) {
        long[] sorted = Arrays.stream(readings).sorted().distinct().toArray();
        ZoneOffsetTransition change = rules.nextTransition(Instant.ofEpochSecond(sorted[0] - 86_400));
        while (change != null && change.toEpochSecond() <= sorted[sorted.length - 1] + 86_400) {
            int found = Arrays.binarySearch(sorted, change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC));
            int second = (found >= 0 ? found : -found - 1) + 1;
            if (change.isGap()
                    && second < sorted.length
                    && sorted[second] <= change.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC)) {
                return true;
            }
            change = rules.nextTransition(change.getInstant());
        }
        return false;
    }

    /** In the hour that comes twice, a reading met for the second time is the later one. */
    private static long[] onLocalClock(long[] readings, ZoneId zone) {
        long[] instants = new long[readings.length];
        Set<Long> seenInOverlap = new HashSet<>();
        for (int i = 0; i < readings.length; i++) {
            ZonedDateTime time =
                    LocalDateTime.ofEpochSecond(readings[i], 0, ZoneOffset.UTC).atZone(zone);
            ZonedDateTime later = time.withLaterOffsetAtOverlap();
            instants[i] = (!later.equals(time) && !seenInOverlap.add(readings[i]) ? later : time).toEpochSecond();
        }
        return instants;
    }

    /** With no region to go by, an hour repeated early on a Sunday shows daylight saving, and one skipped its start. */
    private static long[] withoutDaylightSaving(long[] readings, int stepSeconds, List<String> notes) {
        long[] shifts = new long[readings.length];
        boolean repeated = false;
        for (int i = 1; i < readings.length && stepSeconds <= HOUR; i++) {
            long jump = readings[i] - readings[i - 1] - stepSeconds;
            boolean change = Math.abs(jump) == HOUR && isChangeoverTime(readings[i]);
            repeated |= change && jump < 0;
            shifts[i] = shifts[i - 1] + (change ? jump : 0);
        }
        LongSummaryStatistics range = Arrays.stream(shifts).summaryStatistics();
        if (!repeated || range.getMax() - range.getMin() != HOUR) {
            return readings;
        }
        notes.add("The clock changes for daylight saving; the times were moved to standard time.");
        return IntStream.range(0, readings.length)
                .mapToLong(i -> readings[i] - shifts[i] + range.getMin())
                .toArray();
    }

    private static boolean isChangeoverTime(long reading) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(reading, 0, ZoneOffset.UTC);
        return time.getDayOfWeek() == DayOfWeek.SUNDAY
                && time.getHour() <= 4
                && Set.of(3, 4, 9, 10, 11).contains(time.getMonthValue());
    }
}
