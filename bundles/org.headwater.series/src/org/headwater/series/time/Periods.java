package org.headwater.series.time;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.model.InputException;

/**
 * Numbered parts of a day, counted from local midnight, so that the days when the clock changes have fewer or more.
 *
 * @param seconds the length of each
 */
public record Periods(ZoneId zone, int seconds) {
    public static final ZoneId NEW_ZEALAND = ZoneId.of("Pacific/Auckland");
    public static final Periods TRADING = new Periods(NEW_ZEALAND, 1800);
    public static final Periods SETTLEMENT = new Periods(ZoneId.of("Europe/London"), 1800);
    private static final int DAY = 86_400;

    /** Empty if no day, with or without an extra hour, has that many. */
    public static Optional<Periods> upTo(int highest, ZoneId zone) {
        return IntStream.of(3600, 1800, 900, 600, 300)
                .filter(seconds -> highest * seconds == DAY || highest * seconds == DAY + 3600)
                .mapToObj(seconds -> new Periods(zone, seconds))
                .findFirst();
    }

    public int countOn(LocalDate date) {
        return (int) (Duration.between(date.atStartOfDay(zone), date.plusDays(1).atStartOfDay(zone))
                        .toSeconds()
                / seconds);
    }

    /** Sets a stamp that has its date to the start of a period, numbered from 1. */
    public void set(Stamps stamps, int index, int period) throws InputException {
        LocalDate date = stamps.date(index);
        if (period < 1 || period > countOn(date)) {
            throw stamps.fault(
                    index,
                    "period " + period + " has a value, but in " + zone + " that day has only periods 1 to "
                            + countOn(date));
        }
        stamps.setTime(
                index,
                (period - 1) * seconds,
                date.atStartOfDay(zone).getOffset().getTotalSeconds());
    }
}
