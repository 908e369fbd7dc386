package org.headwater.series.align;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says which part of a record stands for a moment outside it: the same date and time in one of its years, taken in
 * turn. 29 February repeats the 28th, and a record up to two days short of a year repeats its first or last day.
 *
 * @param keepsWeekdays whether to take the nearest date that is the same day of the week
 */
record Repetition(long start, long end, ZoneOffset offset, boolean keepsWeekdays) {
    private static final int DAY = 86_400;
    private static final int[] NUDGES_DAYS = {0, -1, 1, -2, 2};
    /** Beyond three days only at the ends of the record, where the nearest such weekday lies outside it. */
    private static final int[] WEEKDAY_NUDGES_DAYS = {0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6, -7, 7, -8, 8};

    /** Until {@code until}, the record is read {@code shiftSeconds} later. */
    record Stretch(long shiftSeconds, long until) {}

    /** Empty if the record does not have that time of year. */
    Optional<Stretch> from(long time) {
        if (time >= start && time < end) {
            return Optional.of(new Stretch(0, end));
        }
        LocalDate date = date(time);
        long dayEnd = date.plusDays(1).atStartOfDay().toEpochSecond(offset);
        long until = time < start ? Math.min(dayEnd, start) : dayEnd;
        int[] years = years(time);
        int[] nudges = keepsWeekdays ? WEEKDAY_NUDGES_DAYS : NUDGES_DAYS;
        for (int attempt = 0; attempt < years.length * nudges.length; attempt++) {
            // For a weekday, the year whose turn it is comes before the exact date.
            int year = years[keepsWeekdays ? attempt / nudges.length : attempt % years.length];
            int nudgeDays = nudges[keepsWeekdays ? attempt % nudges.length : attempt / years.length];
            long shift = (date.withYear(year).toEpochDay() - date.toEpochDay() + nudgeDays) * DAY;
            if ((!keepsWeekdays || shift % (7 * DAY) == 0) && time + shift >= start && time + shift < end) {
                return Optional.of(new Stretch(shift, Math.min(until, end - shift)));
            }
        }
        return Optional.empty();
    }

    /** The record's years, the one whose turn it is first. */
    private int[] years(long time) {
        int first = date(start).getYear();
        int cycle = Math.max(1, (int) ((end - start + 2L * DAY) / (365L * DAY)));
        int turn = first + Math.floorMod(date(time).getYear() - first, cycle);
        return IntStream.concat(
                        IntStream.of(turn, turn + cycle),
                        IntStream.rangeClosed(first - 1, date(end).getYear() + 1))
                .toArray();
    }

    private LocalDate date(long time) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(time), offset);
    }
}
