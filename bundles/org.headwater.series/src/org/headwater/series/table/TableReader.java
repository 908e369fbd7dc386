package org.headwater.series.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.headwater.series.time.Unstamped;
import org.headwater.series.units.Units;

/** Reads any table. A named format only adds what its preamble says. */
public final class TableReader {
    private final SourceFile file;
    private final ReadOptions options;
    private final List<String> notes = new ArrayList<>();
    private int firstRow;
    private int endRow;
    private Conventions conventions = Conventions.UNKNOWN;
    private UnaryOperator<List<Heading>> headingsRule = UnaryOperator.identity();
    private Predicate<Heading> wanted = heading -> true;

    public TableReader(SourceFile file, ReadOptions options) {
        this.file = file;
        this.options = options;
        endRow = file.rowCount();
    }

    /** No row before this one is data. */
    public TableReader from(int row) {
        firstRow = row;
        return this;
    }

    /** Neither this row nor any after it is data. */
    public TableReader until(int row) {
        endRow = row;
        return this;
    }

    public TableReader conventions(Conventions stated) {
        conventions = stated;
        return this;
    }

    public TableReader headings(UnaryOperator<List<Heading>> rule) {
        headingsRule = rule;
        return this;
    }

    public TableReader eachHeading(UnaryOperator<Heading> rule) {
        headingsRule = headings -> headings.stream().map(rule).toList();
        return this;
    }

    public TableReader only(Predicate<Heading> rule) {
        wanted = rule;
        return this;
    }

    public DataSet.Builder read(String format) throws InputException {
        Optional<DayColumns> days = firstRow == 0 ? DayColumns.find(file) : Optional.empty();
        DataSet.Builder data = days.isPresent() ? readDays(days.get()) : readRows(format);
        notes.stream().distinct().forEach(data::note);
        return SparseRows.completed(data.build());
    }

    private DataSet.Builder readDays(DayColumns days) throws InputException {
        days.requireInTurn();
        Layout layout = Layout.find(file, days.header() + 1, endRow, notes);
        List<Heading> headings =
                file.cells(days.header()).stream().map(Heading::of).toList();
        Stamps dates = new Stamps(file, layout.rows());
        DateColumn.read(dates, layout.rows(), file, days.dateColumn(), options, notes);
        // Beside the day's values, a column of numbers can only be a total or a code.
        Layout labelled = new Layout(Collections.nCopies(headings.size(), Layout.Kind.TEXT), layout.rows());
        Keys keys = new Keys(file, labelled, headings, column -> !days.tellsTime(column));
        LongTable table = new LongTable(file, new CellValues(file, days.header()), options, notes);
        table.addDays(keys.groups(dates, days.isTrading()), dates, days);
        return table.joined(days.format());
    }

    private DataSet.Builder readRows(String format) throws InputException {
        Layout layout = Layout.find(file, firstRow, endRow, notes);
        List<Heading> headings = new ArrayList<>(headingsRule.apply(Heading.above(file, layout, notes)));
        requireNoStrayCells(layout, headings);
        while (headings.size() < layout.kinds().size()) {
            headings.add(Heading.of(""));
        }
        TimeColumns times = new TimeColumns(file, layout, headings, conventions);
        Stamps stamps = times.read(options, notes).orElse(null);
        SortedMap<Integer, Heading> columns = new TreeMap<>();
        IntStream.range(0, headings.size())
                .filter(column -> !times.isUsed(column)
                        && wanted.test(headings.get(column))
                        && !(layout.kind(column) == Layout.Kind.EMPTY
                                && headings.get(column).text().isEmpty()))
                .forEach(column -> columns.put(column, headings.get(column)));
        DataSet.Builder data = DataSet.builder(file.path(), format);
        if (stamps == null) {
            Unstamped.axis(layout.rows().length, options, notes).ifPresent(data::time);
            return addColumns(data, layout, columns, layout.rows(), false);
        }
        Keys keys = new Keys(file, layout, headings, column -> !times.isUsed(column));
        List<Keys.Group> groups = keys.groups(stamps, false);
        List<Integer> values = columns.keySet().stream()
                .filter(column -> layout.kind(column) == Layout.Kind.NUMBER && !keys.isKey(column))
                .toList();
        if (groups.size() > 1 && !values.isEmpty()) {
            columns.keySet().retainAll(values);
            columns.replaceAll((column, heading) ->
                    heading.text().isEmpty() ? Heading.of(name(column, heading)).withUnit(heading.unit()) : heading);
            LongTable table = new LongTable(file, new CellValues(file, layout.rows()[0]), options, notes);
            table.addRows(keys, groups, stamps, times.conventions(), columns);
            return table.joined(format)
                    .note("Its rows hold " + groups.size()
                            + " series. Unless \"column\" names one, the one whose unit fits is used.");
        }
        columns.replaceAll((column, heading) -> !Units.isKnown(heading.unit()) && keys.givesUnitTo(column, values)
                ? heading.withUnit(keys.unit(layout.rows()[0]))
                : heading);
        Timing timing = Axes.of(stamps, times.conventions(), options, notes);
        return addColumns(data.time(timing.axis()), layout, columns, timing.rows(), true);
    }

    private static String name(int column, Heading heading) {
        return heading.text().isEmpty() ? "column " + (column + 1) : heading.text();
    }

    /** A cell that is no number stops a series only when its column is used, as the only one of numbers must be. */
    private DataSet.Builder addColumns(
            DataSet.Builder data, Layout layout, SortedMap<Integer, Heading> headings, int[] rows, boolean series)
            throws InputException {
        CellValues cells = new CellValues(file, layout.rows()[0]);
        boolean mayBeUnused = (series
                        || Unstamped.axis(rows.length, options, new ArrayList<>())
                                .isPresent())
                && headings.keySet().stream()
                                .filter(column -> layout.kind(column) == Layout.Kind.NUMBER)
                                .count()
                        > 1;
        Set<String> names = new HashSet<>();
        for (Map.Entry<Integer, Heading> entry : headings.entrySet()) {
            int column = entry.getKey();
            String plain = name(column, entry.getValue());
            String name = names.add(plain) ? plain : plain + " #" + (column + 1);
            if (isText(layout.kind(column), column, rows, series)) {
                data.column(text(name, column, rows, series));
                continue;
            }
            CellValues.Read read = cells.read(entry.getValue(), rows, i -> column);
            DataColumn numbers = NumberColumns.of(name, read.heading(), read.values(), notes);
            InputException fault = read.fault();
            if (fault != null) {
                if (!mayBeUnused && layout.kind(column) == Layout.Kind.NUMBER) {
                    throw fault;
                }
                notes.add(
                        "\"" + name + "\" cannot be used as it is: on " + fault.place() + ", " + fault.problem() + ".");
                numbers = numbers.toBuilder(name, numbers.values()).fault(fault).build();
            }
            data.column(numbers);
        }
        return data;
    }

    /** A decimal comma or thousands mark without quotes splits a number in two, and shifts all that follow. */
    private void requireNoStrayCells(Layout layout, List<Heading> headings) throws InputException {
        int named = headings.size();
        while (named > 0 && headings.get(named - 1).text().isEmpty()) {
            named--;
        }
        int width = named == 0 ? headings.size() : named;
        for (int row : layout.rows()) {
            if (file.cells(row).size() > width && file.isNumber(row, width)) {
                throw new InputException(
                        file.path(),
                        file.place(row),
                        "it has " + file.cells(row).size() + " cells, but the table has " + width
                                + " columns; a number with a comma in it needs quotes, or a file with semicolons");
            }
        }
    }

    private boolean isText(Layout.Kind kind, int column, int[] rows, boolean series) {
        boolean remarks = kind == Layout.Kind.EMPTY
                && Arrays.stream(rows).noneMatch(row -> file.isNumber(row, column))
                && Arrays.stream(rows).anyMatch(row -> Layout.Kind.of(file, row, column) != Layout.Kind.EMPTY);
        return remarks
                || (kind != Layout.Kind.NUMBER && kind != Layout.Kind.EMPTY)
                || (!series && isMixed(column, rows));
    }

    private DataColumn text(String name, int column, int[] rows, boolean series) {
        String first = file.cell(rows[0], column);
        if (series && first.matches("[-+]?\\d[\\d.,]*( ?[\\p{L}%°][^\\d]*\\d?)?")) {
            notes.add("\"" + name + "\" was read as text: \"" + first
                    + "\" has a unit that is not known, or another decimal mark than the rest of the file.");
        }
        return DataColumn.ofText(
                name,
                Arrays.stream(rows).mapToObj(row -> file.cell(row, column)).toList());
    }

    /** In a register with names in it, a column may hold "90;102" or a remark. In a series that is a fault. */
    private boolean isMixed(int column, int[] rows) {
        boolean register = !file.isNumber(rows[0], 0) && DateText.month(file.cell(rows[0], 0)) == 0 && column > 0;
        return register
                && Arrays.stream(rows)
                        .anyMatch(row -> !file.isNumber(row, column) && !Cells.isMissing(file.cell(row, column)));
    }
}
