package org.headwater.series.align;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says which part of a record stands for a moment outside it: the same date and time in one of its years, taken in
 * turn. 29 February repeats the 28th, and a record up to two days short of a year repeats its first or last day.
 */
record Repetition(long start, long end, ZoneOffset offset) {
    private static final int DAY = 86_400;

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
        for (int nudgeDays : new int[] {0, -1, 1, -2, 2}) {
            for (int year : years(time)) {
                long shift = (date.withYear(year).toEpochDay() - date.toEpochDay() + nudgeDays) * DAY;
                if (time + shift >= start && time + shift < end) {
                    return Optional.of(new Stretch(shift, Math.min(until, end - shift)));
                }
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
