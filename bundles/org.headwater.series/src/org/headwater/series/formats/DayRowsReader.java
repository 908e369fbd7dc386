package org.headwater.series.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.DateColumn;
import org.headwater.series.table.Layout;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Units;
import org.osgi.service.component.annotations.Component;

/** A meter's export with a row for each day and a column for each time of day. */
@Component
public final class DayRowsReader implements SeriesReader {
    private static final Set<Integer> INTERVALS_A_DAY = Set.of(24, 48, 96, 144, 288);
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:\\p{L}+ ?)?(\\d\\d?:\\d\\d(?::00)?(?: ?[ap]m)?)(?: ?(?:-|–|to) ?\\d.*)?");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:h|hh|he|hr|hour|p|sp|period|interval)?[ _]?([0-2]?\\d?\\d)");

    @Override
    public String format() {
        return "A day in each row";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file,
                row -> dateColumn(file, row) >= 0
                        && INTERVALS_A_DAY.contains(marked(file, row).length)
                        && !hasTimes(file, row));
    }

    /** Then the numbered columns are meters, and not times of day. */
    private static boolean hasTimes(SourceFile file, int header) {
        DateText second = DateText.parse(file.cell(header + 2, dateColumn(file, header)));
        return Preamble.column(file, header, "time|hour") >= 0 || (second != null && second.secondOfDay() > 0);
    }

    private static int[] marked(SourceFile file, int row) {
        return IntStream.range(0, file.cells(row).size())
                .filter(column -> mark(file.cell(row, column)) >= 0)
                .toArray();
    }

    private static int dateColumn(SourceFile file, int row) {
        return Preamble.column(file, row, "(.*[ _])?date([ _(].*)?|day|datum");
    }

    /** The columns, which must fill a day in order, whichever end of its interval each names. */
    private static int[] intervals(SourceFile file, int header) throws InputException {
        int[] columns = marked(file, header);
        int step = CLOCK.matcher(file.cell(header, columns[0])).matches() ? DayRecords.DAY / columns.length : 1;
        int first = mark(file.cell(header, columns[0])) == 0 ? 0 : step;
        for (int i = 0; i < columns.length; i++) {
            if (mark(file.cell(header, columns[i])) % DayRecords.DAY != (first + i * step) % DayRecords.DAY) {
                throw new InputException(
                        file.path(),
                        file.place(header),
                        "\"" + file.cell(header, columns[i])
                                + "\" is out of turn; the times of day must run evenly from midnight to midnight");
            }
        }
        return columns;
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

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int header = header(file);
        int dateColumn = dateColumn(file, header);
        int[] intervals = intervals(file, header);
        List<String> notes = new ArrayList<>();
        int[] rows = Layout.find(file, header + 1, notes).rows();
        Stamps dates = new Stamps(file, rows);
        DateColumn.read(dates, rows, file, dateColumn, options, notes);
        boolean several =
                IntStream.range(0, rows.length).mapToObj(dates::date).distinct().count() < rows.length;
        int[] naming = IntStream.range(0, file.cells(header).size())
                .filter(column -> several
                        && column != dateColumn
                        && Arrays.binarySearch(intervals, column) < 0
                        && !file.cell(header, column)
                                .matches("(?i).*(total|sum|max|min|quality|status|flag|comment|note|day|unit|uom).*")
                        && Arrays.stream(rows)
                                .anyMatch(row -> !file.cell(row, column).equals(file.cell(rows[0], column))))
                .toArray();
        int unitColumn = Preamble.column(file, header, "units?|uom|unit of measure");
        String unit = unitAbove(file, header);
        DayRecords days = new DayRecords(file);
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            String meter = Arrays.stream(naming)
                    .mapToObj(column -> file.cell(row, column))
                    .collect(Collectors.joining(" "));
            days.add(
                    meter.isBlank() ? "value" : meter,
                    unitColumn < 0 ? unit : file.cell(row, unitColumn),
                    dates.date(i),
                    row,
                    intervals);
        }
        return days.read(format(), Conventions.UNKNOWN, options, notes);
    }

    /** From a title, or a heading such as "Total kWh" or "kWh 00:30". */
    private static String unitAbove(SourceFile file, int header) {
        List<String> units = IntStream.rangeClosed(0, header)
                .boxed()
                .flatMap(row -> file.cells(row).stream())
                .flatMap(cell -> Stream.of(HeadingText.unit(cell), cell.replaceFirst(" ?\\d\\d?:\\d\\d.*", "")))
                .filter(unit -> unit.length() > 1 && Units.isKnown(unit))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : "";
    }
}
