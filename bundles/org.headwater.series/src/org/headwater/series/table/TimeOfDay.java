package org.headwater.series.table;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.SourceFile;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Periods;
import org.headwater.series.time.Stamps;

/** Reads a time of day that is written in numbers: hours and minutes, packed digits or a numbered period. */
final class TimeOfDay {
    private static final int HOUR = 3600;

    private final SourceFile file;
    private final Stamps stamps;

    TimeOfDay(SourceFile file, Stamps stamps) {
        this.file = file;
        this.stamps = stamps;
    }

    /** Whether a column runs past 24 in the way of 0030 or 2330. */
    boolean isPacked(int column) {
        DoubleSummaryStatistics range = numbers(column).summaryStatistics();
        return range.getMax() >= 100
                && range.getMax() <= 240_000
                && numbers(column).allMatch(value -> value >= 0 && value % 100 < 60 && value == Math.rint(value));
    }

    double highest(int column) {
        return numbers(column).max().orElse(0);
    }

    void readPacked(int column) throws InputException {
        boolean withSeconds = highest(column) > 2400;
        for (int i = 0; i < stamps.size(); i++) {
            int digits = (int) number(i, column, 240_000, "time of day") * (withSeconds ? 1 : 100);
            stamps.setTime(i, digits / 10_000 * HOUR + digits / 100 % 100 * 60 + digits % 100, DateText.NO_OFFSET);
        }
    }

    /** Either may have a fraction. The column of minutes is -1 if there is none. */
    void readHours(int hours, int minutes) throws InputException {
        for (int i = 0; i < stamps.size(); i++) {
            double hour = number(i, hours, 24, "hour");
            double seconds =
                    minutes < 0 ? hour * HOUR : Math.floor(hour) * HOUR + number(i, minutes, 60, "minute") * 60;
            stamps.setTime(i, (int) Math.round(seconds), DateText.NO_OFFSET);
        }
    }

    /** @param strict whether the periods must fit their days; if not, those that do not fit follow the clock */
    void readPeriods(int column, Periods periods, boolean strict) throws InputException {
        int[] numbers = new int[stamps.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (int) number(i, column, 300, "period");
        }
        int shift = !strict && Arrays.stream(numbers).anyMatch(number -> number == 0) ? 1 : 0;
        boolean counted = strict
                || highest(column) * periods.seconds() > 24 * HOUR
                || (!periods.zone().getRules().isFixedOffset()
                        && IntStream.range(0, numbers.length)
                                .allMatch(i -> numbers[i] + shift <= periods.countOn(stamps.date(i))));
        for (int i = 0; i < numbers.length; i++) {
            if (counted) {
                periods.set(stamps, i, numbers[i] + shift);
            } else {
                stamps.setTime(i, (numbers[i] + shift - 1) * periods.seconds(), DateText.NO_OFFSET);
            }
        }
    }

    /** The periods that a column numbers, from 0 or from 1. */
    Optional<Periods> periods(int column, ZoneId zone) {
        return Periods.upTo((int) highest(column) + (numbers(column).anyMatch(number -> number == 0) ? 1 : 0), zone);
    }

    private DoubleStream numbers(int column) {
        return IntStream.range(0, stamps.size())
                .mapToObj(i -> file.cell(stamps.row(i), column))
                .filter(cell -> cell.matches("\\d{1,9}([.,]\\d+)?"))
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')));
    }

    private double number(int index, int column, int most, String what) throws InputException {
        double value = file.number(stamps.row(index), column);
        if (!(value >= 0 && value <= most)) {
            throw stamps.fault(index, "\"" + file.cell(stamps.row(index), column) + "\" is not a valid " + what);
        }
        return value;
    }
}
