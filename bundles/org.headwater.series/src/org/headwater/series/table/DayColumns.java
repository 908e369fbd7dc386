package org.headwater.series.table;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Periods;
import org.headwater.series.time.Stamps;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Units;

/** The headings of a table that has a row for each day and a column for each part of the day. */
final class DayColumns {
    private static final int DAY = 86_400;
    private static final int LONGEST_PREAMBLE = 60;
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:\\p{L}+ ?)?(\\d\\d?:\\d\\d(?::00)?(?: ?[ap]m)?)(?: ?(?:-|–|to) ?\\d.*)?");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:h|hh|he|hr|hour|p|sp|tp|period|interval)?[ _]?([0-3]?\\d?\\d)");
    private static final Pattern REPEATED_HOUR =
            Pattern.compile("(?i)(?:h|he|hr|hour)?[ _]?0?([1-4])[ _]?(?:dst|x|\\*)");

    /** One series' days, as a stamp and a column for each value. */
    record Unfolded(Stamps stamps, int[] columns) {}

    private final SourceFile file;
    private final int header;
    private final int[] columns;
    private final int repeatedHourColumn;

    private DayColumns(SourceFile file, int header) {
        this.file = file;
        this.header = header;
        columns = matching(cell -> mark(cell) >= 0).toArray();
        repeatedHourColumn =
                matching(REPEATED_HOUR.asMatchPredicate()).findFirst().orElse(-1);
    }

    static Optional<DayColumns> find(SourceFile file) {
        return IntStream.range(0, Math.min(LONGEST_PREAMBLE, file.rowCount()))
                .filter(row -> file.cells(row).size() > 24)
                .mapToObj(row -> new DayColumns(file, row))
                .filter(DayColumns::fillsDays)
                .findFirst();
    }

    /** Beside a time of day, numbered columns are meters. */
    private boolean fillsDays() {
        DateText second = DateText.parse(file.cell(header + 2, dateColumn()));
        boolean hasTimes =
                matching(cell -> cell.matches("(?i)time|hour")).findAny().isPresent()
                        || (second != null && second.secondOfDay() > 0);
        return dateColumn() >= 0
                && (isTrading()
                        || (!hasTimes
                                && Periods.upTo(columns.length, ZoneOffset.UTC).isPresent()));
    }

    boolean isTrading() {
        return columns.length >= 46 && file.cell(header, columns[0]).matches("(?i)tp.*");
    }

    String format() {
        return isTrading() ? "New Zealand trading periods" : "A day in each row";
    }

    int header() {
        return header;
    }

    int dateColumn() {
        return matching(cell -> cell.matches("(?i)(?!.*update).*date([ _(].*)?|(.*[ _])?day|datum"))
                .boxed()
                .min(Comparator.comparing(column -> DateText.parse(file.cell(header + 1, column)) == null))
                .orElse(-1);
    }

    boolean tellsTime(int column) {
        return column == dateColumn() || column == repeatedHourColumn || Arrays.binarySearch(columns, column) >= 0;
    }

    /** With the unit of a title, or of a heading such as "Total kWh" or "kWh 00:30". */
    Heading valueHeading() {
        List<String> units = IntStream.rangeClosed(0, header)
                .boxed()
                .flatMap(row -> file.cells(row).stream())
                .flatMap(cell -> Stream.of(HeadingText.unit(cell), cell.replaceFirst(" ?\\d\\d?:\\d\\d.*", "")))
                .filter(unit -> unit.length() > 1 && Units.isKnown(unit))
                .distinct()
                .toList();
        return Heading.of(isTrading() ? "energy" : "value")
                .withUnit(units.size() == 1 ? units.get(0) : isTrading() ? "kWh" : "");
    }

    /** The columns must fill a day in order, whichever end of its interval each names. */
    void requireInTurn() throws InputException {
        int step = CLOCK.matcher(file.cell(header, columns[0])).matches() ? DAY / columns.length : 1;
        int first = mark(file.cell(header, columns[0])) == 0 ? 0 : step;
        for (int i = 0; i < columns.length; i++) {
            if (mark(file.cell(header, columns[i])) % DAY != (first + i * step) % DAY) {
                throw new InputException(
                        file.path(),
                        file.place(header),
                        "\"" + file.cell(header, columns[i])
                                + "\" is out of turn; the times of day must run evenly from midnight to midnight");
            }
        }
    }

    Unfolded unfold(Stamps days, ZoneId zone) throws InputException {
        Periods periods = isTrading()
                ? Periods.TRADING
                : Periods.upTo(columns.length, zone).orElseThrow();
        // Room for an extra hour shows that the columns count from midnight, and do not follow the clock.
        boolean counted = isTrading() || columns.length * periods.seconds() > DAY;
        IntStream.Builder dayOfValue = IntStream.builder();
        IntStream.Builder columnOfValue = IntStream.builder();
        for (int day = 0; day < days.size(); day++) {
            int row = days.row(day);
            int count = periods.countOn(days.date(day));
            for (int slot = 0; slot < columns.length; slot++) {
                // An empty hour may be the one that the clock skipped.
                if (counted
                        ? slot < count || Math.abs(file.number(row, columns[slot])) > 0
                        : !Cells.isMissing(file.cell(row, columns[slot]))) {
                    dayOfValue.add(day);
                    columnOfValue.add(columns[slot]);
                }
            }
            if (count > columns.length && file.isNumber(row, repeatedHourColumn)) {
                dayOfValue.add(day);
                columnOfValue.add(repeatedHourColumn);
            }
        }
        Unfolded values = new Unfolded(
                days.select(dayOfValue.build().toArray()), columnOfValue.build().toArray());
        for (int i = 0; i < values.columns.length; i++) {
            int slot = slot(values.columns[i]);
            if (counted) {
                periods.set(values.stamps, i, slot + 1);
            } else {
                values.stamps.setTime(i, slot * periods.seconds(), DateText.NO_OFFSET);
            }
        }
        return values;
    }

    private int slot(int column) {
        return column == repeatedHourColumn
                ? Integer.parseInt(
                                REPEATED_HOUR.matcher(file.cell(header, column)).replaceFirst("$1"))
                        - 1
                : Arrays.binarySearch(columns, column);
    }

    private IntStream matching(Predicate<String> test) {
        return IntStream.range(0, file.cells(header).size()).filter(column -> test.test(file.cell(header, column)));
    }

    /** The second of the day or the number of the interval that a heading names; -1 for any other. */
    private static int mark(String heading) {
        Matcher match = CLOCK.matcher(heading);
        if (match.matches()) {
            DateText time = DateText.parseTime(match.group(1));
            return time == null ? -1 : time.secondOfDay();
        }
        return match.usePattern(NUMBERED).matches() ? Integer.parseInt(match.group(1)) : -1;
    }
}
