package org.headwater.series.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Timing;
import org.headwater.series.time.Unstamped;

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
        Layout layout = Layout.find(file, firstRow, endRow, notes);
        List<Heading> headings = headingsRule.apply(Heading.above(file, layout, notes));
        requireNoStrayCells(layout, headings);
        TimeColumns timeColumns = new TimeColumns(file, layout, headings, conventions);
        Optional<Timing> timing = timeColumns.read(options, notes);
        int[] rows = timing.map(Timing::rows).orElse(layout.rows());
        DataSet.Builder data = DataSet.builder(file.path(), format);
        timing.map(Timing::axis)
                .or(() -> Unstamped.axis(rows.length, options, notes))
                .ifPresent(data::time);
        Set<String> names = new HashSet<>();
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            Layout.Kind kind = column < layout.kinds().size() ? layout.kinds().get(column) : Layout.Kind.EMPTY;
            if (!timeColumns.isUsed(column)
                    && wanted.test(heading)
                    && !(kind == Layout.Kind.EMPTY && heading.text().isEmpty())) {
                String name = heading.text().isEmpty() ? "column " + (column + 1) : heading.text();
                data.column(column(
                        names.add(name) ? name : name + " #" + (column + 1),
                        heading,
                        kind,
                        column,
                        rows,
                        timing.isPresent()));
            }
        }
        notes.forEach(data::note);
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

    private DataColumn column(String name, Heading heading, Layout.Kind kind, int column, int[] rows, boolean series)
            throws InputException {
        boolean numeric =
                (kind == Layout.Kind.NUMBER || kind == Layout.Kind.EMPTY) && (series || !isMixed(column, rows));
        if (!numeric) {
            String first = file.cell(rows[0], column);
            if (series && first.matches("[-+]?\\d[\\d.,]*( ?[\\p{L}%°][^\\d]*\\d?)?")) {
                notes.add("\"" + name + "\" was read as text: \"" + first
                        + "\" has a unit in the cell, or another decimal mark than the rest of the file.");
            }
            return DataColumn.ofText(
                    name,
                    Arrays.stream(rows).mapToObj(row -> file.cell(row, column)).toList());
        }
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] = file.number(rows[i], column);
        }
        return NumberColumns.of(name, heading, values, notes);
    }

    /** In a register with names in it, a column may hold "90;102" or a remark. In a series that is a fault. */
    private boolean isMixed(int column, int[] rows) {
        boolean register = !file.isNumber(rows[0], 0) && DateText.month(file.cell(rows[0], 0)) == 0 && column > 0;
        return register
                && Arrays.stream(rows)
                        .anyMatch(row -> !file.isNumber(row, column) && !Cells.isMissing(file.cell(row, column)));
    }
}
