package org.headwater.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Numerals;
import org.headwater.model.Decimals;
import org.headwater.report.files.Csv;
import org.headwater.study.result.Column;
import org.headwater.study.result.Table;

/** A result's tables as people read them, in the report and in the window. */
public final class Tables {
    /** The unit of a column whose rows each have their own. */
    public static final String MIXED_UNITS = "mixed";

    private Tables() {}

    public static String csv(Table table) {
        StringWriter text = new StringWriter();
        try {
            Csv.write(table, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Some rows with tabs between their cells, which a spreadsheet takes as numbers and text. */
    public static String forPasting(List<Column> columns, int[] rows) {
        List<IntFunction<String>> cells =
                columns.stream().map(Tables::pastedCells).toList();
        Stream<String> heading = Stream.of(columns.stream().map(Column::key).collect(Collectors.joining("\t")));
        return Stream.concat(
                        heading,
                        Arrays.stream(rows)
                                .mapToObj(row -> cells.stream()
                                        .map(cell -> cell.apply(row))
                                        .collect(Collectors.joining("\t"))))
                .collect(Collectors.joining("\n"));
    }

    private static IntFunction<String> pastedCells(Column column) {
        if (column instanceof Column.Numeric numeric) {
            return row -> Double.isNaN(numeric.values()[row]) ? "" : Decimals.format(numeric.values()[row]);
        }
        IntFunction<String> texts = cells(column);
        return row -> texts.apply(row).replaceAll("\\s", " ").replaceFirst("^\\s*([=+@\"-])", "'$1");
    }

    /** Without the columns that are empty, and without ids where names stand beside them. */
    public static List<Column> forPeople(Table table) {
        boolean named =
                table.columns().stream().filter(Column.Text.class::isInstance).count() > 1;
        return table.columns().stream()
                .filter(column -> !(named && column.key().equals("id")))
                .filter(column -> !(column instanceof Column.Numeric numeric
                        && Arrays.stream(numeric.values()).allMatch(Double::isNaN)))
                .toList();
    }

    public static String unit(Column column) {
        return column instanceof Column.Numeric numeric && !numeric.unit().equals(MIXED_UNITS)
                ? Quantities.unit(numeric.unit())
                : "";
    }

    /** The text of each row. A column's numbers have the same decimals, so that they line up. */
    public static IntFunction<String> cells(Column column) {
        if (column instanceof Column.Numeric numeric && numeric.unit().equals(MIXED_UNITS)) {
            return row -> Numerals.typeset(Numerals.rounded(numeric.values()[row]));
        }
        if (column instanceof Column.Numeric numeric) {
            double factor = DisplayUnit.of(numeric.unit()).factor();
            double[] sizes = Arrays.stream(numeric.values())
                    .filter(value -> Double.isFinite(value) && value != 0)
                    .map(value -> Math.abs(value * factor))
                    .sorted()
                    .toArray();
            boolean whole = Arrays.stream(sizes).allMatch(size -> size == Math.rint(size));
            int decimals = whole
                    ? 0
                    : numeric.key().matches("(.*_)?(lat|lon).*")
                                    && numeric.unit().equals("°")
                            ? 4
                            : Math.min(6, Numerals.decimalsFor(sizes[sizes.length / 2]));
            return row -> Numerals.typeset(Numerals.fixed(numeric.values()[row] * factor, decimals));
        }
        if (column instanceof Column.Time time) {
            return row -> time.timeline().time(row).toLocalDateTime().toString().replace('T', ' ');
        }
        return ((Column.Text) column).values()::get;
    }
}
