package org.headwater.series.time;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import org.headwater.series.TimeAxis;

/** A typical year takes each month from a different real year; it is read as one year of no particular date. */
final class TypicalYears {
    private TypicalYears() {}

    /** Moves the dates into the year that stands for any, and says whether it did. */
    static boolean moveIfTypical(Stamps stamps, boolean stated) {
        if (!stated && !isPatchwork(stamps.dates)) {
            return false;
        }
        // A lone 29 February is only the midnight that ends the 28th.
        long leapRows =
                Arrays.stream(stamps.dates).filter(TypicalYears::isLeapDay).count();
        int year = leapRows > (stamps.size() > 366 ? 1 : 0) ? TimeAxis.TYPICAL_LEAP_YEAR : TimeAxis.TYPICAL_YEAR;
        for (int i = 0; i < stamps.size(); i++) {
            LocalDate date = stamps.dates[i];
            boolean nextNewYear = i > stamps.size() / 2 && date.getDayOfYear() == 1 && i == stamps.size() - 1;
            stamps.dates[i] = LocalDate.of(nextNewYear ? year + 1 : year, date.getMonth(), 1)
                    .plusDays(date.getDayOfMonth() - 1L);
        }
        return true;
    }

    private static boolean isLeapDay(LocalDate date) {
        return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == 29;
    }

    /** The months run on through one year while the years jump about. */
    private static boolean isPatchwork(LocalDate[] dates) {
        boolean jumps = false;
        for (int i = 1; i < dates.length - 1; i++) {
            int months = dates[i].getMonthValue() - dates[i - 1].getMonthValue();
            boolean otherYear = dates[i].getYear() != dates[i - 1].getYear();
            if (months < 0 || (otherYear && dates[i].getDayOfMonth() > 1) || (otherYear && dates.length < 48)) {
                return false;
            }
            // One mistyped year inside a month is a fault, not a typical year.
            if (otherYear && months == 0 && i > 1 && dates[i - 2].getMonth() == dates[i].getMonth()) {
                return false;
            }
            jumps |= otherYear;
        }
        return jumps;
    }
}
