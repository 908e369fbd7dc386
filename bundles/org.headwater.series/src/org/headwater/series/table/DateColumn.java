package org.headwater.series.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates, settling from the whole column whether the day or the month comes first. */
public final class DateColumn {
    private static final int SPREADSHEET_DAYS_TO_1970 = 25_569;

    private static final Pattern STATED_ORDER = Pattern.compile("(?i)(dd[-/.]mm)[-/.]yy|mm[-/.]dd[-/.]yy");

    private DateColumn() {}

    public static void read(
            Stamps stamps, int[] rows, SourceFile file, int column, ReadOptions options, List<String> notes)
            throws InputException {
        read(stamps, rows, file, column, file.cell(rows[0] - 1, column), options, notes);
    }

    /** Whether the cells are intervals such as 00:00-00:30: unlike an offset from UTC, an end differs from row to row. */
    static boolean holdsIntervals(SourceFile file, int[] rows, int column) {
        String first = file.cell(rows[0], column);
        return !DateText.start(first).equals(first)
                && (!first.matches(".*\\d-\\d\\d?:\\d\\d")
                        || Arrays.stream(rows)
                                        .mapToObj(row -> file.cell(row, column))
                                        .map(cell -> cell.substring(
                                                DateText.start(cell).length()))
                                        .distinct()
                                        .limit(4)
                                        .count()
                                > 3);
    }

    static void read(
            Stamps stamps,
            int[] rows,
            SourceFile file,
            int column,
            String heading,
            ReadOptions options,
            List<String> notes)
            throws InputException {
        List<DateText> dates = parse(stamps, rows, file, column);
        int open = IntStream.range(0, rows.length)
                .filter(i -> dates.get(i).order() != DateText.Order.KNOWN)
                .findFirst()
                .orElse(-1);
        boolean dayFirst = open >= 0
                && isDayFirst(dates, heading, options)
                        .orElseThrow(
                                () -> stamps.fault(
                                        open,
                                        "\"" + file.cell(rows[open], column)
                                                + "\" could have the day or the month first; set dateOrder to dayFirst or monthFirst"));
        if (open >= 0) {
            notes.add("Dates have the " + (dayFirst ? "day" : "month") + " first.");
        }
        for (int i = 0; i < rows.length; i++) {
            DateText date = dates.get(i);
            boolean swap = dayFirst && date.order() != DateText.Order.KNOWN;
            stamps.setDate(i, date.year(), swap ? date.second() : date.first(), swap ? date.first() : date.second());
            stamps.setTime(i, date.secondOfDay(), date.offsetSeconds());
        }
    }

    private static List<DateText> parse(Stamps stamps, int[] rows, SourceFile file, int column) throws InputException {
        boolean unix = isUnixTime(rows, file, column);
        boolean intervals = holdsIntervals(file, rows, column);
        List<DateText> dates = new ArrayList<>();
        String before = "";
        for (int i = 0; i < rows.length; i++) {
            String cell = intervals ? DateText.start(file.cell(rows[i], column)) : file.cell(rows[i], column);
            DateText date = unix
                    ? null
                    : i == 0 ? DateText.parse(cell) : dates.get(i - 1).parseAfter(before, cell);
            before = cell;
            if (date == null && file.isNumber(rows[i], column)) {
                date = counted(file.number(rows[i], column));
            }
            if (date == null) {
                throw stamps.fault(
                        i,
                        cell.isEmpty()
                                ? "the row has no date"
                                : "\"" + cell + "\" is not a date; write it as 2024-01-31 13:00");
            }
            dates.add(date);
        }
        return dates;
    }

    /** Some Unix times, such as 1701011200, also spell a date and hour, so the column decides and not the cell. */
    private static boolean isUnixTime(int[] rows, SourceFile file, int column) {
        return file.cell(rows[0], column).matches("(\\d{9,10}|\\d{12,13})([.,]\\d+)?")
                && 2
                                * Arrays.stream(rows)
                                        .mapToObj(row -> DateText.parse(file.cell(row, column)))
                                        .filter(date -> date != null && date.year() >= 1900 && date.first() <= 12)
                                        .count()
                        <= rows.length;
    }

    private static Optional<Boolean> isDayFirst(List<DateText> dates, String heading, ReadOptions options) {
        if (options.dateOrder().isPresent()) {
            return Optional.of(options.dateOrder().get() == ReadOptions.DateOrder.DAY_FIRST);
        }
        List<DateText> open = dates.stream()
                .filter(date -> date.order() != DateText.Order.KNOWN)
                .toList();
        long dayFirst = open.stream().filter(date -> date.first() > 12).count();
        long monthFirst = open.stream().filter(date -> date.second() > 12).count();
        if (dayFirst + monthFirst > 0) {
            return Optional.of(dayFirst > monthFirst);
        }
        Matcher pattern = STATED_ORDER.matcher(heading);
        if (pattern.find()) {
            return Optional.of(pattern.group(1) != null);
        }
        return open.get(0).order() == DateText.Order.DOTTED ? Optional.of(true) : Optional.empty();
    }

    /** A spreadsheet's count of days, or Unix seconds or milliseconds: for 1954 to 2119 their ranges do not meet. */
    private static @Nullable DateText counted(double count) {
        boolean days = count > 20_000 && count < 80_000;
        if (!days && !(count > 1e8 && count < 5e12)) {
            return null;
        }
        double seconds = days ? (count - SPREADSHEET_DAYS_TO_1970) * 86_400 : count > 1e11 ? count / 1000 : count;
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC);
        return new DateText(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                DateText.Order.KNOWN,
                time.toLocalTime().toSecondOfDay(),
                days ? DateText.NO_OFFSET : 0);
    }
}
